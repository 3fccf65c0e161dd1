package io.github.keycloakentitlements.api.internal.admin;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.csv.GrantExport;
import io.github.keycloakentitlements.api.internal.csv.GrantImport;
import io.github.keycloakentitlements.api.internal.grants.GrantAttributes;
import io.github.keycloakentitlements.api.internal.grants.GroupDetail;
import io.github.keycloakentitlements.api.internal.grants.GroupEdit;
import io.github.keycloakentitlements.api.internal.grants.GroupNode;
import io.github.keycloakentitlements.api.internal.grants.PastedText;
import io.github.keycloakentitlements.api.internal.health.HealthCheck;
import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.rest.AdminEndpoint;
import io.github.keycloakentitlements.api.internal.rest.Listing;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.api.internal.setup.SetUp;
import io.github.keycloakentitlements.api.internal.simulation.PersonReport;
import io.github.keycloakentitlements.api.internal.simulation.Preview;
import io.github.keycloakentitlements.api.internal.simulation.Question;
import io.github.keycloakentitlements.api.internal.simulation.Recipient;
import io.github.keycloakentitlements.api.internal.simulation.WhoCan;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Members;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keycloak.models.GroupModel;

/** The routes of the admin API. {@code openapi.json}, beside this class, describes them. */
public final class AdminApi {
    private final Administrator admin;
    private final AdminEndpoint endpoint;
    private final Query query;

    AdminApi(Administrator admin) {
        this.admin = admin;
        this.endpoint = new AdminEndpoint(admin.session());
        this.query = new Query(admin.session().getContext().getUri().getQueryParameters());
    }

    @GET
    public Response overview() {
        return endpoint.inspect(() -> Overview.of(admin));
    }

    @GET
    @Path("openapi.json")
    public Response describe() throws IOException {
        try (InputStream in = Objects.requireNonNull(AdminApi.class.getResourceAsStream("openapi.json"))) {
            return Response.ok(in.readAllBytes(), MediaType.APPLICATION_JSON_TYPE)
                    .build();
        }
    }

    @POST
    @Path("set-up")
    public Response setUp(InputStream body) {
        return endpoint.answer(() -> Map.of("steps", SetUp.run(admin, () -> AdminEndpoint.body(body))));
    }

    @GET
    @Path("groups")
    public Response groups() {
        return endpoint.inspect(() -> {
            Stream<Group> groups = query.search()
                    .map(text -> GroupNode.matching(text, admin))
                    .or(() -> query.get("parent").map(id -> GroupNode.below(admin.group(id), admin)))
                    .orElseGet(() -> GroupNode.top(admin));
            return Listing.of(query.page(), groups, group -> Optional.of(GroupNode.of(group, admin)), Integer.MAX_VALUE)
                    .toJson();
        });
    }

    @GET
    @Path("groups/{group}")
    public Response group(@PathParam("group") String id) {
        return endpoint.answer(() -> GroupDetail.of(admin.group(id), admin));
    }

    @PUT
    @Path("groups/{group}")
    public Response changeGroup(@PathParam("group") String id, InputStream in) {
        return endpoint.answer(() -> {
            Group group = admin.managedGroup(id);
            Members body = AdminEndpoint.body(in);
            editOf(group, body)
                    .unlessItDropsDamage(dropsDamaged(body))
                    .save(admin, Optional.of(body.string("version")));
            return GroupDetail.of(admin.group(id), admin);
        });
    }

    @POST
    @Path("groups/{group}/preview")
    public Response preview(@PathParam("group") String id, InputStream body) {
        return endpoint.inspect(
                () -> Preview.of(admin, editOf(admin.managedGroup(id), AdminEndpoint.body(body)), query.page())
                        .toJson());
    }

    @GET
    @Path("groups/{group}/grants/{attribute}")
    public Response values(@PathParam("group") String id, @PathParam("attribute") String attribute) {
        return endpoint.answer(() -> valuesOf(admin.group(id).model(), known(attribute)));
    }

    @PUT
    @Path("groups/{group}/grants/{attribute}")
    public Response replaceValues(
            @PathParam("group") String id, @PathParam("attribute") String attribute, InputStream in) {
        return endpoint.answer(() -> {
            Group group = admin.managedGroup(id);
            String name = known(attribute);
            Members body = AdminEndpoint.body(in);
            GroupEdit.of(admin, group, name, strings(body, "values"))
                    .unlessItDropsDamage(dropsDamaged(body))
                    .save(admin, body.optionalString("version"));
            return valuesOf(admin.group(id).model(), attribute);
        });
    }

    @POST
    @Path("parse")
    public Response parse(InputStream in) {
        return endpoint.answer(() -> {
            admin.permissions().requireAnyAdminRole();
            return PastedText.read(admin, AdminEndpoint.body(in));
        });
    }

    @GET
    @Path("clients")
    public Response clients() {
        return endpoint.inspect(
                () -> Listing.of(query.page(), ClientChoice.visibleTo(admin)).toJson());
    }

    @GET
    @Path("users")
    public Response users() {
        return endpoint.answer(() -> UserSearch.run(admin, query).toJson());
    }

    @GET
    @Path("users/{user}")
    public Response access(@PathParam("user") String id) {
        return endpoint.inspect(() -> new PersonReport(admin, id)
                .access(Recipient.of(admin, query.get("client"), query.get("scope")), query.page())
                .toJson());
    }

    @GET
    @Path("users/{user}/token")
    public Response token(@PathParam("user") String id) {
        return endpoint.inspect(() -> {
            String client = query.get("client").orElseThrow(() -> new InvalidInputException("client is missing"));
            return new PersonReport(admin, id)
                    .token(admin.client(client), query.get("scope").orElse(""));
        });
    }

    @POST
    @Path("users/{user}/decision")
    public Response decide(@PathParam("user") String id, InputStream in) {
        return endpoint.inspect(() -> {
            PersonReport person = new PersonReport(admin, id);
            Members body = AdminEndpoint.body(in);
            return person.decide(recipientOf(body), Question.read(body));
        });
    }

    @POST
    @Path("who-can/groups")
    public Response groupsThatCan(InputStream body) {
        return endpoint.inspect(() -> whoCan(body).groups(query.page()).toJson());
    }

    @POST
    @Path("who-can/users")
    public Response usersWhoCan(InputStream body) {
        return endpoint.inspect(() -> whoCan(body).users(query.page()).toJson());
    }

    @GET
    @Path("health")
    public Response health() {
        return endpoint.inspect(() -> HealthCheck.run(admin, query.page()).toJson());
    }

    @GET
    @Path("export")
    public Response export() {
        return endpoint.inspect(() -> Response.ok(GrantExport.of(admin), "text/csv;charset=utf-8")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=grants.csv")
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build());
    }

    @POST
    @Path("import")
    public Response importGrants(InputStream body) {
        return endpoint.answer(() -> {
            admin.permissions().groups().requireList();
            boolean replaces = query.isSecondOf("mode", "add", "replace");
            boolean dryRun = query.isSecondOf("dryRun", "false", "true");
            GrantImport plan = GrantImport.of(admin, GrantImport.fileIn(body), replaces, query::get);
            if (!dryRun) {
                plan.save(query.get("version"));
            }
            return plan.report(query.page()).toJson();
        });
    }

    private WhoCan whoCan(InputStream in) {
        admin.permissions().groups().requireList();
        Members body = AdminEndpoint.body(in);
        return new WhoCan(admin, recipientOf(body), Question.read(body));
    }

    private Recipient recipientOf(Members body) {
        return Recipient.of(admin, body.optionalString("client"), body.optionalString("scope"));
    }

    private GroupEdit editOf(Group group, Members body) {
        Members attributes = body.object("attributes");
        return GroupEdit.of(
                admin,
                group,
                attributes.values().keySet().stream()
                        .collect(Collectors.toMap(name -> name, name -> strings(attributes, name))));
    }

    private static boolean dropsDamaged(Members body) {
        return body.optionalBoolean("dropDamaged").orElse(false);
    }

    private static List<String> strings(Members object, String name) {
        return object.optionalStrings(name).orElseThrow(() -> object.invalid(name, "is missing"));
    }

    private static String known(String attribute) {
        if (!GrantAttributes.names().contains(attribute)) {
            throw new Refusal(
                    Status.NOT_FOUND,
                    "unknown_attribute",
                    quote(attribute) + " is not one of: " + String.join(", ", GrantAttributes.names()));
        }
        return attribute;
    }

    private static Map<String, Object> valuesOf(GroupModel group, String attribute) {
        return Map.of(
                "values",
                GrantAttributes.shown(group, attribute),
                "damaged",
                Group.stored(group, attribute).damaged(),
                "version",
                GroupEdit.versionOf(group));
    }
}
