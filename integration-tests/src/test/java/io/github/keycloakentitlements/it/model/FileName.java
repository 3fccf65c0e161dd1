package io.github.keycloakentitlements.it.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A name in CAS: one path or a whole subtree, on one host or, with an empty host, on all. */
record FileName(String host, List<String> path, boolean subtree) {
    boolean covers(FileName other) {
        return (host.isEmpty() || host.equals(other.host))
                && (subtree ? Segments.within(other.path, path) : !other.subtree && path.equals(other.path));
    }

    /** What is left of this name within a subtree. */
    Optional<FileName> cutTo(FileName root) {
        String common = host.isEmpty() ? root.host : host;
        FileName own = new FileName(common, path, subtree);
        FileName released = new FileName(root.host.isEmpty() ? common : root.host, root.path, true);
        return released.covers(own) ? Optional.of(own) : Optional.of(released).filter(own::covers);
    }

    /** A row of {@code release}: a subtree, a host or both. */
    static FileName released(String row) {
        List<String> segments = List.of(row.replace("ftp://", "").split("/"));
        return new FileName(segments.get(0), segments.subList(1, segments.size()), true);
    }

    @Override
    public String toString() {
        return (host.isEmpty() ? "" : "ftp://" + host)
                + path.stream().map(segment -> "/" + segment).collect(Collectors.joining())
                + (subtree ? "/*" : "");
    }
}
