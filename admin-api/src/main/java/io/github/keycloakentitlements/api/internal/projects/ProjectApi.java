package io.github.keycloakentitlements.api.internal.projects;

import io.github.keycloakentitlements.api.internal.rest.Admission;
import io.github.keycloakentitlements.api.internal.rest.Body;
import io.github.keycloakentitlements.api.internal.rest.Endpoint;
import io.github.keycloakentitlements.api.internal.rest.Page;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.OPTIONS;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.KeycloakSession;

/** The routes of the project API. {@code openapi.json}, beside this class, describes them. */
public final class ProjectApi {
    private static final String AUDIENCE = "fabric-projects";
    private static final int MOST_BODY_BYTES = 64 * 1024;

    private final KeycloakSession session;
    private final Endpoint<Projects> endpoint;

    ProjectApi(KeycloakSession session) {
        this.session = session;
        this.endpoint = new Endpoint<>(
                session, () -> Admission.bearerFor(AUDIENCE, session), Projects::new, MOST_BODY_BYTES, true);
    }

    @GET
    @Path("openapi.json")
    public Response describe() throws IOException {
        return Endpoint.descriptionOf(ProjectApi.class);
    }

    @OPTIONS
    @Path("{any:.*}")
    public Response preflight() {
        return Endpoint.preflight();
    }

    @GET
    @Path("projects")
    public Response list(@QueryParam("first") @Nullable String first, @QueryParam("max") @Nullable String max) {
        return endpoint.read(projects -> projects.list(Page.of(first, max)));
    }

    @POST
    @Path("projects")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response create(InputStream in) {
        return endpoint.write(in, (projects, body) -> {
            Map<String, Object> project = projects.create(() -> body.jsonWithOnly("name"));
            URI address = session.getContext()
                    .getUri()
                    .getAbsolutePathBuilder()
                    .path(String.valueOf(project.get("name")))
                    .build();
            return Endpoint.json(Status.CREATED, project).location(address);
        });
    }

    @GET
    @Path("projects/{name}")
    public Response get(@PathParam("name") String name) {
        return endpoint.read(projects -> projects.get(name));
    }

    @DELETE
    @Path("projects/{name}")
    public Response delete(@PathParam("name") String name) {
        return noContent(projects -> projects.delete(name));
    }

    @GET
    @Path("projects/{name}/owners")
    public Response owners(
            @PathParam("name") String name,
            @QueryParam("first") @Nullable String first,
            @QueryParam("max") @Nullable String max) {
        return endpoint.read(projects -> projects.people(name, Roster.OWNERS, Page.of(first, max)));
    }

    @POST
    @Path("projects/{name}/owners")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response addOwner(@PathParam("name") String name, InputStream in) {
        return endpoint.write(
                in, (projects, body) -> projects.add(name, Roster.OWNERS, () -> body.jsonWithOnly("username", "id")));
    }

    @DELETE
    @Path("projects/{name}/owners/{userId}")
    public Response removeOwner(@PathParam("name") String name, @PathParam("userId") String userId) {
        return noContent(projects -> projects.remove(name, Roster.OWNERS, userId));
    }

    @GET
    @Path("projects/{name}/members")
    public Response members(
            @PathParam("name") String name,
            @QueryParam("first") @Nullable String first,
            @QueryParam("max") @Nullable String max) {
        return endpoint.read(projects -> projects.people(name, Roster.MEMBERS, Page.of(first, max)));
    }

    @POST
    @Path("projects/{name}/members")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response addMember(@PathParam("name") String name, InputStream in) {
        return endpoint.write(
                in, (projects, body) -> projects.add(name, Roster.MEMBERS, () -> body.jsonWithOnly("username", "id")));
    }

    @DELETE
    @Path("projects/{name}/members/{userId}")
    public Response removeMember(@PathParam("name") String name, @PathParam("userId") String userId) {
        return noContent(projects -> projects.remove(name, Roster.MEMBERS, userId));
    }

    @PUT
    @Path("projects/{name}/expiry")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response setExpiry(@PathParam("name") String name, InputStream in) {
        return noContent(
                in,
                (projects, body) -> projects.setExpiry(
                        name, () -> List.of(body.jsonWithOnly("until").as("until", Values::expiry))));
    }

    @DELETE
    @Path("projects/{name}/expiry")
    public Response removeExpiry(@PathParam("name") String name) {
        return noContent(projects -> projects.setExpiry(name, List::of));
    }

    @PUT
    @Path("projects/{name}/tags")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response setTags(@PathParam("name") String name, InputStream in) {
        return noContent(in, (projects, body) -> projects.setTags(name, () -> Values.tags(body.jsonWithOnly("tags"))));
    }

    private Response noContent(Consumer<Projects> call) {
        return noContent(null, (projects, body) -> call.accept(projects));
    }

    private Response noContent(@Nullable InputStream in, BiConsumer<Projects, Body> call) {
        return endpoint.write(in, (projects, body) -> {
            call.accept(projects, body);
            return Response.noContent();
        });
    }
}
