package io.github.keycloakentitlements.mapper.internal.token;

import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.mapper.internal.groups.Unfiltered;
import io.github.keycloakentitlements.mapper.internal.narrowing.Narrowing;
import io.github.keycloakentitlements.mapper.internal.narrowing.RequestNarrowing;
import io.github.keycloakentitlements.mapper.internal.narrowing.Scopes;
import io.github.keycloakentitlements.mapper.internal.request.MappersRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientSessionContext;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.ProtocolMapperModel;
import org.keycloak.models.UserSessionModel;
import org.keycloak.protocol.ProtocolMapper;
import org.keycloak.representations.AccessToken;
import org.keycloak.representations.IDToken;

/** Fills one token, or one answer of userinfo or introspection, in all the languages. */
record Issuance(KeycloakSession session, UserSessionModel user, ClientSessionContext context) {
    /** Keycloak calls each of our mappers in turn. The first acts for all, since they share claims and one budget. */
    void fill(IDToken token, Place place, ProtocolMapperModel caller) {
        List<Language> languages =
                ofThisRequest(Languages.class, () -> new Languages(languages())).all();
        if (languages.isEmpty() || !languages.get(0).instances().get(0).equals(caller)) {
            return;
        }
        new MappersRun(languages.stream()
                        .map(language -> language.mapper().getId())
                        .toList())
                .noteIn(session);
        Unfiltered.read(session, () -> filled(token, place, languages));
    }

    private IDToken filled(IDToken token, Place place, List<Language> languages) {
        Narrowing narrowing = narrowing(token, place);
        if (narrowing.isPastLimit() && !place.isFetched()) {
            throw InvalidScope.at(client(), Narrowing.PAST_LIMIT);
        }
        if (narrowing.narrows() && token instanceof AccessToken access) {
            access.setScope(Scopes.of(access, user.getRealm()).narrowedTo(narrowing));
        }
        Overflow overflow = new Overflow(token, client(), session);
        for (Language language : languages) {
            List<ProtocolMapperModel> shown = language.instances(place::shows);
            IssuedClaims claims = issued(language.mapper(), shown, narrowing);
            TokenWriter.write(claims, token, problems());
            TokenWriter.endBy(claims.expiry(), token);
            if (place.isAccessToken()) {
                endWithFetchedClaims(token, place, language, narrowing);
            }
            overflow.count(claims, () -> fetching().givesWhole(shown));
        }
        if (!place.isFetched()) {
            overflow.fit();
        }
        return token;
    }

    Consumer<Problem> problems() {
        return ProblemLog.of(user.getRealm());
    }

    /** One reading of the groups, at one moment, serves all the mappers and tokens of a request. */
    Person person() {
        return ofThisRequest(Person.class, () -> Person.now(session, user, problems()));
    }

    /** The access token and the ID token of a request mostly get the same claims, which are worked out once. */
    private IssuedClaims issued(GrantMapper<?> mapper, List<ProtocolMapperModel> instances, Narrowing narrowing) {
        return ofThisRequest(Issued.class, () -> new Issued(new HashMap<>()))
                .claims()
                .computeIfAbsent(
                        new Order(mapper, instances, narrowing), order -> mapper.issue(instances, narrowing, this));
    }

    private <T> T ofThisRequest(Class<T> type, Supplier<T> first) {
        T value = context.getAttribute(type.getName(), type);
        if (value == null) {
            value = first.get();
            context.setAttribute(type.getName(), value);
        }
        return value;
    }

    private Narrowing narrowing(IDToken token, Place place) {
        return switch (place) {
            case ACCESS_TOKEN, LIGHTWEIGHT_TOKEN, ID_TOKEN ->
                ofThisRequest(Narrowing.class, () -> RequestNarrowing.atIssue(session, context));
            case USERINFO -> RequestNarrowing.atUserinfo(session, context);
            case INTROSPECTION ->
                Scopes.of((AccessToken) token, user.getRealm()).narrowing();
        };
    }

    /** An access token also stands for the claims that a service fetches with it, and must not outlive those either. */
    private void endWithFetchedClaims(IDToken token, Place place, Language language, Narrowing narrowing) {
        List<ProtocolMapperModel> fetched = language.instances(instance ->
                !place.shows(instance) && (Place.INTROSPECTION.shows(instance) || Place.USERINFO.shows(instance)));
        TokenWriter.endBy(issued(language.mapper(), fetched, narrowing).expiry(), token);
    }

    private Fetching fetching() {
        return ofThisRequest(Fetching.class, () -> Fetching.of(context));
    }

    private ClientModel client() {
        return context.getClientSession().getClient();
    }

    private List<Language> languages() {
        List<Language> languages = new ArrayList<>();
        context.getProtocolMappersStream()
                .collect(Collectors.groupingBy(
                        ProtocolMapperModel::getProtocolMapper, TreeMap::new, Collectors.toList()))
                .forEach((id, instances) -> {
                    if (session.getKeycloakSessionFactory().getProviderFactory(ProtocolMapper.class, id)
                            instanceof GrantMapper<?> mapper) {
                        languages.add(new Language(mapper, instances));
                    }
                });
        return languages;
    }

    private record Order(GrantMapper<?> mapper, List<ProtocolMapperModel> instances, Narrowing narrowing) {}

    private record Issued(Map<Order, IssuedClaims> claims) {}

    private record Languages(List<Language> all) {}

    private record Language(GrantMapper<?> mapper, List<ProtocolMapperModel> instances) {
        List<ProtocolMapperModel> instances(Predicate<ProtocolMapperModel> applies) {
            return instances.stream().filter(applies).toList();
        }
    }
}
