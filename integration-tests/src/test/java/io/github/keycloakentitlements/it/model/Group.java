package io.github.keycloakentitlements.it.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A group of the model. The root stands for the realm, and has no name, id or attributes. */
final class Group {
    static final String CREATOR = "fabric.creator";
    static final String DELETED = "fabric.deleted";
    static final String TAG = "fabric.tag";

    private final String id;
    private final List<Group> children = new ArrayList<>();
    private final Map<String, List<Value>> attributes = new TreeMap<>();
    private String name;
    private Group parent;

    private Group(String id, String name) {
        this.id = id;
        this.name = name;
    }

    static Group root() {
        return new Group("", "");
    }

    String id() {
        return id;
    }

    String name() {
        return name;
    }

    Group parent() {
        return parent;
    }

    boolean isRoot() {
        return id.isEmpty();
    }

    List<Group> children() {
        return List.copyOf(children);
    }

    Optional<Group> child(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
    }

    /** This group and its ancestors, from the top. */
    List<Group> line() {
        return isRoot()
                ? List.of()
                : Stream.concat(parent.line().stream(), Stream.of(this)).toList();
    }

    List<String> path() {
        return line().stream().map(Group::name).toList();
    }

    boolean isInFabric() {
        return Segments.within(path(), Realm.FABRIC);
    }

    /** This group and all below it. */
    Stream<Group> subtree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Group::subtree));
    }

    Map<String, List<Value>> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    List<Value> values(String key) {
        return attributes.getOrDefault(key, List.of());
    }

    <T extends Value> Stream<T> values(String key, Class<T> type) {
        return values(key).stream().filter(type::isInstance).map(type::cast);
    }

    /** Whether the attribute has a value that cannot be read, or one under a misspelt key. */
    boolean cannotRead(String key) {
        return values(key, Value.Unreadable.class).findAny().isPresent()
                || Vocabulary.misspellingsOf(key).stream().anyMatch(attributes::containsKey);
    }

    Group add(String childId, String childName) {
        Group child = new Group(childId, childName);
        child.parent = this;
        children.add(child);
        return child;
    }

    void set(String key, List<? extends Value> values) {
        attributes.put(key, List.copyOf(values));
        attributes.values().removeIf(List::isEmpty);
    }

    void rename(String newName) {
        name = newName;
    }

    void moveTo(Group newParent) {
        detach();
        parent = newParent;
        newParent.children.add(this);
    }

    void detach() {
        parent.children.remove(this);
    }

    @Override
    public String toString() {
        return isRoot() ? "the top" : '"' + Segments.groupPath(path()) + '"';
    }
}
