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
import io.github.keycloakentitlements.api.internal.rest.Body;
import io.github.keycloakentitlements.api.internal.rest.Caller;
import io.github.keycloakentitlements.api.internal.rest.Endpoint;
import io.github.keycloakentitlements.api.internal.rest.Listing;
import io.github.keycloakentitlements.api.internal.rest.Lock;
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
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;

/** The routes of the admin API. {@code openapi.json}, beside this class, describes them. */
public final class AdminApi {
    private static final int MOST_BODY_BYTES = 1 << 20;

    private final Endpoint<Administrator> endpoint;
    private final Query query;

    AdminApi(KeycloakSession session, Supplier<Caller> admission) {
        this.endpoint = new Endpoint<>(session, admission, Administrator::new, MOST_BODY_BYTES, false);
        this.query = new Query(session.getContext().getUri().getQueryParameters());
    }

    @GET
    public Response overview() {
        return endpoint.read(Overview::of);
    }

    @GET
    @Path("openapi.json")
    public Response describe() throws IOException {
        return Endpoint.descriptionOf(AdminApi.class);
    }

    @POST
    @Path("set-up")
    public Response setUp(InputStream in) {
        return endpoint.write(in, (admin, body) -> Map.of("steps", SetUp.run(admin, body::json)));
    }

    @GET
    @Path("groups")
    public Response groups() {
        return endpoint.read(admin -> {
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
        return endpoint.read(admin -> GroupDetail.of(admin.group(id), admin));
    }

    @PUT
    @Path("groups/{group}")
    public Response changeGroup(@PathParam("group") String id, InputStream in) {
        return endpoint.write(in, (admin, given) -> {
            Group group = admin.managedGroup(id);
            Members body = given.json();
            editOf(admin, group, body)
                    .unlessItDropsDamage(dropsDamaged(body))
                    .save(admin, Optional.of(body.string("version")));
            return GroupDetail.of(admin.group(id), admin);
        });
    }

    @POST
    @Path("groups/{group}/preview")
    public Response preview(@PathParam("group") String id, InputStream in) {
        return endpoint.read(
                in,
                (admin, body) -> Preview.of(admin, editOf(admin, admin.managedGroup(id), body.json()), query.page())
                        .toJson());
    }

    @GET
    @Path("groups/{group}/grants/{attribute}")
    public Response values(@PathParam("group") String id, @PathParam("attribute") String attribute) {
        return endpoint.read(admin -> valuesOf(admin.group(id).model(), known(attribute)));
    }

    @PUT
    @Path("groups/{group}/grants/{attribute}")
    public Response replaceValues(
            @PathParam("group") String id, @PathParam("attribute") String attribute, InputStream in) {
        return endpoint.write(in, (admin, given) -> {
            Group group = admin.managedGroup(id);
            String name = known(attribute);
            Members body = given.json();
            GroupEdit.of(admin, group, name, strings(body, "values"))
                    .unlessItDropsDamage(dropsDamaged(body))
                    .save(admin, body.optionalString("version"));
            return valuesOf(admin.group(id).model(), attribute);
        });
    }

    @POST
    @Path("parse")
    public Response parse(InputStream in) {
        return endpoint.read(in, (admin, body) -> {
            admin.permissions().requireAnyAdminRole();
            return PastedText.read(admin, body.json());
        });
    }

    @GET
    @Path("clients")
    public Response clients() {
        return endpoint.read(
                admin -> Listing.of(query.page(), ClientChoice.visibleTo(admin)).toJson());
    }

    @GET
    @Path("users")
    public Response users() {
        return endpoint.search(admin -> UserSearch.run(admin, query).toJson());
    }

    @GET
    @Path("users/{user}")
    public Response access(@PathParam("user") String id) {
        return endpoint.read(admin -> new PersonReport(admin, id)
                .access(Recipient.of(admin, query.get("client"), query.get("scope")), query.page())
                .toJson());
    }

    @GET
    @Path("users/{user}/token")
    public Response token(@PathParam("user") String id) {
        return endpoint.read(admin -> {
            String client = query.get("client").orElseThrow(() -> new InvalidInputException("client is missing"));
            return new PersonReport(admin, id)
                    .token(admin.client(client), query.get("scope").orElse(""));
        });
    }

    @POST
    @Path("users/{user}/decision")
    public Response decide(@PathParam("user") String id, InputStream in) {
        return endpoint.read(in, (admin, given) -> {
            PersonReport person = new PersonReport(admin, id);
            Members body = given.json();
            return person.decide(recipientOf(admin, body), Question.read(body));
        });
    }

    @POST
    @Path("who-can/groups")
    public Response groupsThatCan(InputStream in) {
        return endpoint.read(
                in, (admin, body) -> whoCan(admin, body).groups(query.page()).toJson());
    }

    @POST
    @Path("who-can/users")
    public Response usersWhoCan(InputStream in) {
        return endpoint.read(
                in, (admin, body) -> whoCan(admin, body).users(query.page()).toJson());
    }

    @GET
    @Path("health")
    public Response health() {
        return endpoint.read(admin -> HealthCheck.run(admin, query.page()).toJson());
    }

    @GET
    @Path("export")
    public Response export() {
        return endpoint.read(admin -> Response.ok(GrantExport.of(admin), "text/csv;charset=utf-8")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=grants.csv"));
    }

    @POST
    @Path("import")
    public Response importGrants(InputStream in) {
        return endpoint.taking(GrantImport.MOST_BYTES).write(in, (admin, body) -> {
            admin.permissions().groups().requireList();
            boolean replaces = query.isSecondOf("mode", "add", "replace");
            boolean dryRun = query.isSecondOf("dryRun", "false", "true");
            GrantImport plan = GrantImport.of(admin, body.bytes(), replaces, query::get);
            if (!dryRun) {
                admin.lock(plan.groupIds().stream().map(Lock::onGroup).toList());
                plan.save(query.get("version"));
            }
            return plan.report(query.page()).toJson();
        });
    }

    private static WhoCan whoCan(Administrator admin, Body given) {
        admin.permissions().groups().requireList();
        Members body = given.json();
        return new WhoCan(admin, recipientOf(admin, body), Question.read(body));
    }

    private static Recipient recipientOf(Administrator admin, Members body) {
        return Recipient.of(admin, body.optionalString("client"), body.optionalString("scope"));
    }

    private static GroupEdit editOf(Administrator admin, Group group, Members body) {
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
