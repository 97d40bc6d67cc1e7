package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.Workbench;
import org.reweigh.app.committee.VoteRecorder;
import org.reweigh.app.committee.WorkspaceVerification;
import org.reweigh.core.index.Decision;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.disk.Sha256;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.testing.TestMarkets;

/** The banks of {@link TestMarkets#banks}, whose reference date is 2025-05-30, under a committee of three with a quorum of two. */
class CommitteeCommandsTest {
    private static final String FROZEN = "reviews/IDX/2025-06/v1/";

    @TempDir
    Path path;

    private TestWorkspace banks;
    private TextWorkspace folder;

    @BeforeEach
    void write() {
        banks = TestMarkets.banks(path)
                .days("2025-05-01", "2025-06-03")
                .setting("committee", "{\"members\": [\"Chair\", \"Secretary\", \"Analyst\"], \"quorum\": 2}");
        folder = new TextWorkspace(banks.write());
    }

    private CommandRun decide(String symbol, String word) {
        return CommandRun.of(
                "decide", path, "--review", "2025-06", symbol, word, "--reason", "Sale, \"agreed\"", "--by", "Chair");
    }

    private CommandRun approve(String by, String... more) {
        return CommandRun.of(Stream.concat(Stream.of("approve", path, "--by", by), Stream.of(more))
                .toArray());
    }

    private VoteRecorder.Recorded sign(String by) {
        return new VoteRecorder(path)
                .vote(new VoteRecorder.Request(null, null, null, "", Vote.Kind.APPROVE, "", by), ProgressListener.NONE);
    }

    private SignOffStatus signOff() {
        Workbench workbench = folder.open();
        return workbench.signOffs().of(workbench.review(workbench.index(null), null, null, ProgressListener.NONE));
    }

    private String read(String name) throws IOException {
        return Files.readString(path.resolve(name));
    }

    /** What verify says while a file has another text. */
    private String failureWith(String name, UnaryOperator<String> edit) throws IOException {
        String before = read(name);
        folder.put(name, edit.apply(before));
        CommandRun run = CommandRun.of("verify", path);
        folder.put(name, before);
        assertThat(run.status()).isEqualTo(1);
        return run.err();
    }

    @Test
    void aDecisionIsWrittenWithItsEffectAndCanBeCleared() throws IOException {
        // Without S01, an M that isn't capped has 4 × 92/68 = 5.412%, up from 5.257%.
        assertThat(decide("s01", "exclude").out())
                .contains(
                        "Excluded S01 from IDX 2025-06.",
                        "S01 leaves, and would otherwise stay at 2.738%.",
                        "M01's,",
                        "+0.155");
        assertThat(read("decisions.csv"))
                .isEqualTo(
                        "index,review,symbol,decision,reason,by\nIDX,2025-06,S01,exclude,\"Sale, \"\"agreed\"\"\",Chair\n");
        assertThat(decide("S01", "exclude").out()).contains("Nothing was changed");
        assertThat(decide("S01", "clear").status()).isZero();

        assertThat(read("decisions.csv")).hasLineCount(1);
        assertThat(AuditTrail.read(path).lines())
                .extracting(line -> line.entry().what())
                .containsExactly("IDX 2025-06: excluded S01", "IDX 2025-06: cleared the decision on S01");
    }

    @Test
    void whatTheRulesForbidIsRefusedBeforeAnythingIsWritten() throws IOException {

        banks.from("2025-05-02", "TINY", "bankrupt=true").write();
        Map<String, String> before = folder.data();

        assertThat(decide("TINY", "include").err())
                .contains("TINY can't be included: it fails the screen \"bankrupt\"");
        assertThat(decide("BGI", "exclude").err()).contains("No security has the symbol BGI", "Did you mean BIG?");
        assertThat(decide("BIG", "exlude").err()).contains("Did you mean exclude?");
        assertThat(CommandRun.of(
                                "decide",
                                path,
                                "--review",
                                "2025-06",
                                "BIG",
                                "exclude",
                                "--reason",
                                " ",
                                "--by",
                                "Chair")
                        .status())
                .isEqualTo(2);
        assertThat(CommandRun.of(
                                "decide",
                                path,
                                "--review",
                                "2025-07",
                                "BIG",
                                "exclude",
                                "--reason",
                                "x",
                                "--by",
                                "Chair")
                        .status())
                .isEqualTo(2);
        assertThat(folder.data()).isEqualTo(before);
        assertThat(AuditTrail.read(path).lines()).isEmpty();
    }

    @Test
    void anExclusionThatMakesTheCapsImpossibleIsRefused(@TempDir Path other) {
        // 20 names can hold 5 × 8% + 15 × 4% = 100%, and 19 can't.
        TestWorkspace.in(other)
                .index("abqi-2020", "2025-05-01")
                .days("2025-05-01", "2025-06-03")
                .stocks("L", 5, 100, 1e9)
                .stocks("S", 15, 10, 1e8)
                .write();

        CommandRun run = CommandRun.of(
                "decide", other, "--review", "2025-06", "S01", "exclude", "--reason", "x", "--by", "Chair");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("4%", "nothing was changed");
        assertThat(other.resolve("decisions.csv")).doesNotExist();
    }

    @Test
    void aFaultyRowCanBeCleared() throws IOException {
        banks.decision("2025-06", "NOBODY", "exclude").write();

        assertThat(decide("NOBODY", "clear").status()).isZero();
        assertThat(read("decisions.csv")).doesNotContain("NOBODY");
    }

    @Test
    void onlyMembersApproveOnceEachAndOnlyWhatIsFinalAndWasSeen() {
        assertThat(approve("Chair", "--waive", "liquidity").status()).isEqualTo(2);
        assertThat(approve("Chiar").err()).contains("isn't a member", "Did you mean Chair?");
        assertThat(approve("Chair", "--as-of", "2025-05-29").err()).contains("An indicative review can't be approved");
        assertThat(approve("Chair", "--fingerprint", "none").err()).contains("has changed since you saw it");
        assertThat(approve(
                                "chair",
                                "--fingerprint",
                                SignOffStatus.shortFingerprint(signOff().fingerprint()))
                        .out())
                .contains("1 of 2 approvals: Chair.");
        assertThat(approve("CHAIR").err()).contains("Chair has already approved");

        assertThat(path.resolve("reviews")).doesNotExist();
        assertThat(signOff().votes()).hasSize(1);
    }

    private CommandRun vote(String word, String by) {
        return CommandRun.of("vote", path, word, "--note", "=" + by + "'s note", "--by", by);
    }

    @Test
    void aMembersLatestVoteStandsUntilTheReviewIsFrozen() throws IOException {
        assertThat(CommandRun.of("vote", path, "dissent", "--by", "Chair").err())
                .contains("A dissent needs a note");
        assertThat(vote("withdraw", "Chair").err()).contains("no vote on IDX 2025-06 to withdraw");
        assertThat(vote("abstain", "Intern").err()).contains("isn't a member");
        vote("approve", "Chair");
        assertThat(vote("dissent", "chair").out()).contains("0 of 2 approvals. Chair dissented.");
        assertThat(vote("approve", "Secretary").out()).contains("1 of 2 approvals: Secretary. Chair dissented.");
        vote("withdraw", "Secretary");
        vote("approve", "Analyst");
        assertThat(path.resolve("reviews")).doesNotExist();

        CommandRun.of("comment", path, "new", "--text", "Just seasoned", "--by", "Intern");
        assertThat(vote("approve", "Secretary").out().replaceAll("\\s+", " "))
                .contains("Approved by Analyst and Secretary, and frozen as version 1. Chair dissented.");
        assertThat(vote("approve", "Chair").err()).contains("is frozen");
        assertThat(vote("withdraw", "Analyst").err()).contains("is frozen, so its votes can't be changed");
        try (PDDocument pack =
                Loader.loadPDF(path.resolve(FROZEN + "review.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pack).replaceAll("\\s+", " "))
                    .containsSubsequence(
                            "Votes", "Chair Dissent", "=chair's note", "Comments", "Intern", "NEW Just seasoned");
        }
    }

    @Test
    void anApprovalOutlivesLaterPricesAndIsVoidedByADecision() {
        sign("Chair");
        banks.days("2025-05-01", "2025-06-05").price("2025-06-04", "BIG", 120).write();

        assertThat(signOff().votes()).extracting(Vote::stateText).containsExactly("holds as of 2025-06-03");
        assertThat(approve("Secretary").out()).contains("1 of 2 approvals: Secretary.", "--as-of 2025-06-03");
        assertThat(decide("NEW", "exclude").out())
                .contains("This voids the approval of Chair and Secretary for IDX 2025-06: its basket loses NEW.");
        assertThat(signOff().votes()).extracting(Vote::stateText).containsOnly("void after a change in the decisions");
    }

    @Test
    void verifyNamesEachChangeAfterApprovalButNotLaterPrices() throws IOException {
        decide("S01", "exclude");
        sign("Chair");
        assertThat(approve("Secretary").out()).contains("Approved by Chair and Secretary, and frozen as version 1.");
        assertThat(path.resolve(FROZEN).toFile().list())
                .anyMatch(name -> name.endsWith(".xlsx"))
                .anyMatch(name -> name.endsWith(".pdf"))
                .contains("announcement.txt");
        assertThat(read(FROZEN + "summary.csv")).contains("status,approved");
        assertThat(CommandRun.of("explain", path, "S01").out()).contains(", approved as of ");
        assertThat(CommandRun.of("review", path, "--out", path.resolve(FROZEN)).err())
                .contains("frozen files, which are never changed");
        assertThat(Sha256.of(path.resolve(FROZEN + "fingerprint.txt")))
                .isEqualTo(signOff().fingerprint());

        assertThat(failureWith("prices.csv", text -> text.replace("2025-05-30,S02,20,", "2025-05-30,S02,20.01,")))
                .contains("The close of S02 on 2025-05-30 was 20, and is now 20.01.");
        assertThat(failureWith("decisions.csv", text -> text.replace("exclude", "include")))
                .contains(
                        "The decision on S01 was exclude",
                        "decisions.csv, line 2: The decision on S01 for IDX 2025-06 was edited by hand");
        assertThat(failureWith(
                        "workspace.json",
                        text -> text.replace("\"committee\"", "\"waive\": [\"liquidity\"], \"committee\"")))
                .contains("The screen liquidity was absent, and is now waived.");
        assertThat(failureWith(FROZEN + "proforma.csv", text -> text + " "))
                .contains(FROZEN + "proforma.csv: This frozen file has been changed");
        assertThat(failureWith(FROZEN + "approval.json", text -> text.replace("Chair", "Clerk")))
                .contains("approval.json: This frozen file has been changed");
        assertThat(failureWith("audit.jsonl", text -> text.replaceFirst("Chair", "Clerk")))
                .contains("audit.jsonl, line 1: It has been changed");

        folder.put("prices.csv", read("prices.csv") + "2025-06-04,BIG,150,1000\n");
        assertThat(CommandRun.of("verify", path))
                .extracting(CommandRun::status, CommandRun::err)
                .containsExactly(0, "");
        assertThat(SignOffSentences.status(signOff()))
                .isEqualTo("Approved by Chair and Secretary as of 2025-06-03, and frozen as version 1.");

        folder.without(FROZEN + "capping.csv").put(FROZEN + "extra.csv", "");
        assertThat(CommandRun.of("verify", path).err())
                .contains("capping.csv: This frozen file is missing", "extra.csv: It has been added");
    }

    @Test
    void aChangedReviewGetsANewVersionEvenWhenItIsChangedBack() throws IOException {
        banks.setting("committee", "null").setting("id", "\"../A/B\"").write();
        assertThat(sign("Anyone").signOff().frozen().orElseThrow().folder())
                .isEqualTo("reviews/%2E%2E%2FA%2FB/2025-06/v1");
        TextWorkspace first = new TextWorkspace(path.resolve("reviews/%2E%2E%2FA%2FB/2025-06/v1"));
        Map<String, String> frozen = first.files();
        decide("S01", "exclude");
        sign("Anyone");
        decide("S01", "clear");
        assertThat(signOff().approved()).isFalse();

        assertThat(sign("Anyone").signOff().votes())
                .extracting(Vote::stateText)
                .containsExactly("superseded by version 2", "superseded by version 3", "holds");
        assertThat(first.files()).isEqualTo(frozen);
        assertThat(CommandRun.of("verify", path).status()).isZero();
    }

    @Test
    void decisionsMadeAtOnceAreAllKept() {
        List<Thread> threads = IntStream.rangeClosed(1, 4)
                .mapToObj(n -> new Thread(() -> decide("S0" + n, "exclude")))
                .toList();
        threads.forEach(Thread::start);
        assertThat(threads).allSatisfy(Thread::join);

        assertThat(folder.open().index(null).decisions())
                .extracting(Decision::symbol)
                .containsExactlyInAnyOrder("S01", "S02", "S03", "S04");
        assertThat(WorkspaceVerification.of(path, ProgressListener.NONE).problems())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"members": ["A"], "quorum": 2} | a whole number from 1 to 1
            {"members": ["A", "a"]}         | a is listed twice
            {"members": []}                 | The list is empty
            """)
    void aCommitteeThatCouldNeverApproveIsAnError(String json, String error) {
        banks.setting("committee", json).write();

        assertThat(folder.errors()).contains("committee", error);
    }

    @Test
    void aRunUnderOtherRulesIsNeitherApprovedNorAChangeOfWhatWas() throws IOException {
        sign("Chair");
        sign("Secretary");
        String printed = banks.definition().ruleBook().source();
        Path same = Files.writeString(path.resolve("same.json"), printed);
        Path other = Files.writeString(path.resolve("other.json"), printed.replaceFirst("\"abqi-\\d+\"", "\"mine\""));

        assertThat(summaryWith("--methodology", same)).contains("status,approved");
        assertThat(summaryWith("--methodology", other)).contains("rule_book,mine", "status,draft");
        assertThat(summaryWith("--waive", "liquidity")).contains("status,draft", "sign_off,0 of 2 approvals.\n");
    }

    @Test
    void anApprovalWarnsOfItsConstituentsDataWhateverTheFirstIndexsCalendar() throws IOException {
        banks.price("2025-05-14", "S01", 5000)
                .price("2025-05-15", "S01", banks.security("S02").price(TestWorkspace.day("2025-05-15")))
                .write();
        Files.copy(
                Path.of("docs/examples/top-three.json"),
                Files.createDirectory(path.resolve("methodologies")).resolve("top-three.json"));
        Files.writeString(path.resolve("workspace.json"), read("workspace.json").replace("\"indexes\": [", """
                "indexes": [{"id": "TOP", "methodology": "top-three", "base_date": "2025-05-01", "base_value": 100},"""));

        assertThat(approve("Chair", "--index", "IDX").err()).contains("S01", "2025-05-14");
    }

    private String summaryWith(String option, Object value) throws IOException {
        CommandRun.of("review", path, option, value, "--out", path.resolve("out"));
        return read("out/summary.csv");
    }
}
