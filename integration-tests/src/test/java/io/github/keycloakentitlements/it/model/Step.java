package io.github.keycloakentitlements.it.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One change. A kind of step is a record with a method that draws one, and a line in {@link #KINDS}. */
interface Step {
    List<Kind> KINDS = List.of(
            new Kind(GroupSteps.Create.class, 2, GroupSteps.Create::draw),
            new Kind(GroupSteps.Rename.class, 2, GroupSteps.Rename::draw),
            new Kind(GroupSteps.Move.class, 3, GroupSteps.Move::draw),
            new Kind(GroupSteps.Delete.class, 1, GroupSteps.Delete::draw),
            new Kind(GroupSteps.Join.class, 4, GroupSteps.Join::draw),
            new Kind(GroupSteps.Leave.class, 2, GroupSteps.Leave::draw),
            new Kind(GrantSteps.PutGrants.class, 3, GrantSteps.PutGrants::draw),
            new Kind(GrantSteps.SaveGroup.class, 2, GrantSteps.SaveGroup::draw),
            new Kind(GrantSteps.TypeAttribute.class, 2, GrantSteps.TypeAttribute::draw),
            new Kind(GrantSteps.Expire.class, 3, GrantSteps.Expire::draw),
            new Kind(GrantSteps.LiftExpiry.class, 2, GrantSteps.LiftExpiry::draw),
            new Kind(GrantSteps.Misspell.class, 2, GrantSteps.Misspell::draw),
            new Kind(GrantSteps.Garble.class, 1, GrantSteps.Garble::draw),
            new Kind(GrantSteps.Mend.class, 2, GrantSteps.Mend::draw),
            new Kind(ProjectSteps.CreateProject.class, 1, ProjectSteps.CreateProject::draw),
            new Kind(ProjectSteps.DeleteProject.class, 1, ProjectSteps.DeleteProject::draw),
            new Kind(ProjectSteps.AddToProject.class, 2, ProjectSteps.AddToProject::draw),
            new Kind(ProjectSteps.RemoveFromProject.class, 1, ProjectSteps.RemoveFromProject::draw),
            new Kind(ProjectSteps.SetProjectExpiry.class, 1, ProjectSteps.SetProjectExpiry::draw),
            new Kind(ProjectSteps.SetProjectTags.class, 1, ProjectSteps.SetProjectTags::draw),
            new Kind(CsvSteps.RoundTrip.class, 1, CsvSteps.RoundTrip::draw),
            new Kind(CsvSteps.Restore.class, 1, CsvSteps.Restore::draw),
            new Kind(CsvSteps.ImportEditedExport.class, 1, CsvSteps.ImportEditedExport::draw),
            new Kind(CsvSteps.ImportNewFile.class, 1, CsvSteps.ImportNewFile::draw),
            new Kind(RealmSteps.ReplaceMappers.class, 3, RealmSteps.ReplaceMappers::draw),
            new Kind(RealmSteps.SwitchPermissions.class, 1, RealmSteps.SwitchPermissions::draw),
            new Kind(RealmSteps.LetUsersEditAttributes.class, 2, RealmSteps.LetUsersEditAttributes::draw),
            new Kind(RealmSteps.ClearCaches.class, 3, RealmSteps.ClearCaches::draw),
            new Kind(RealmSteps.ExportAndImport.class, 1, RealmSteps.ExportAndImport::draw));

    /** @param times how often a round has it */
    record Kind(Class<? extends Step> type, int times, Function<Choices, Step> draw) {
        Optional<Step> drawFrom(Choices choices) {
            try {
                return Optional.of(draw.apply(choices));
            } catch (Dice.NothingToChoose e) {
                return Optional.empty();
            }
        }
    }

    /** Makes the change in Keycloak, and then in the model. */
    void take(LiveRealm live, Realm model);
}
