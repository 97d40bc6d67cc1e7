package org.reweigh.files.committee;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.workspace.Workspace;

/** Gives a workspace's indexes the baskets that their committees have approved. */
public final class ApprovedBasketLoader {
    private ApprovedBasketLoader() {}

    public static Workspace attachTo(Workspace workspace) {
        Path folder = workspace.folder();
        List<FrozenVersionRecord> versions = FrozenVersionRecord.in(AuditTrail.read(folder));
        FrozenFilesReader files = new FrozenFilesReader(folder);
        Stream<Problem> unrecorded = new FrozenFilesCheck(folder, new ProblemCollector())
                .unrecordedFolders(versions)
                .map(name -> Problem.warning("approval", FileLocation.of(name), FrozenFilesCheck.UNRECORDED));
        return workspace.with(
                workspace.indexes().stream()
                        .map(index -> index.withCommittee(index.committee()
                                .withApproved(FrozenVersionRecord.latest(versions).stream()
                                        .filter(version ->
                                                version.reviewId().index().equalsIgnoreCase(index.id()))
                                        .map(files::basket)
                                        .toList())))
                        .toList(),
                Stream.concat(workspace.warnings().stream(), unrecorded).toList());
    }
}
