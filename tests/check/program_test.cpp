// irg_check from the outside: its usage, unruly programs, batches and reports.

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <csignal>
#include <fstream>
#include <iterator>
#include <thread>

#include "support/programs.hpp"
#include "system/process.hpp"

namespace {

using namespace irg::test;
using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::Not;

const std::string ourLab5 = located({"lab05_objtest"})[0];

bool isRunning(const std::filesystem::path& fileWithId) {
    return ::kill(std::stoi(contentOf(fileWithId)), 0) == 0;
}

TEST(Usage, AnythingButAFailedCheckGivesStatus2) {
    const ScratchFolder folder;
    folder.write("list.txt", "Ana: true\n");
    folder.write("bad.txt", "Ana: true\nIvo\n");
    for (const auto& [arguments, message] : std::vector<std::pair<Command, std::string>>{
             {{}, "LAB is missing"},
             {{"lab12", "--", "true"}, "one of ifs, lab01"},
             {{"lab03"}, "either -- PROGRAM"},
             {{"lab03", "--batch", "list.txt", "--", "true"}, "either -- PROGRAM"},
             {{"lab03", "--only", "nothing", "--", "true"}, "no check 'nothing'"},
             {{"lab03", "--batch", "bad.txt"}, "bad.txt:2: got 'Ivo'"},
             {{"lab03", "--batch", "list.txt", "--csv", "./list.txt"}, "named twice"},
             {{"lab03", "--student", "Ana", "--", "true"}, "need --submissions"},
             {{"lab03", "--submissions", "none", "--no-sandbox"}, "none: cannot read the folder"},
             {{"lab03", "--report", "no/such.html", "--", "true"}, "no/such.html"}}) {
        const Outcome outcome = runProgram(Command{"irg_check"} + arguments, "", folder.path());
        EXPECT_EQ(outcome.status, 2) << message;
        EXPECT_THAT(outcome.errors, HasSubstr(message));
    }
}

TEST(UnrulyPrograms, GetTheReason) {
    for (const auto& [lab, script, limit, reason] : std::vector<std::array<std::string, 4>>{
             {"lab03", "sleep 100", "1", "opened no window in 1 s"},
             {"lab03", "exit 3", "100", "ended at its start, with status 3"},
             {"lab05", "read line < $0; read line; kill -SEGV $$", "100",
              "crashed: Segmentation fault"},
             {"lab05", "while :; do :; done", "1", "hangs"},
             {"lab05", "cat /dev/zero", "100", "floods its output"}}) {
        const Outcome outcome =
            runProgram({"irg_check", lab, "--only", lab == "lab03" ? "steep" : "quit",
                        "--time-limit", limit, "--", "sh", "-c", script});
        EXPECT_EQ(outcome.status, 1) << script << outcome.errors;
        EXPECT_THAT(outcome.output, HasSubstr(reason));
    }
}

TEST(UnrulyPrograms, AreNotCheckedIfTheyCannotBeStarted) {
    const ScratchFolder folder;
    folder.write("solution.txt", "not a program");
    const Outcome outcome = runProgram(
        {"irg_check", "lab05", "--only", "quit", "--", "./solution.txt"}, "", folder.path());
    EXPECT_EQ(outcome.status, 1) << outcome.errors;
    EXPECT_THAT(outcome.output, HasSubstr("cannot start ./solution.txt: Permission denied"));
    EXPECT_THAT(outcome.output, Not(HasSubstr("--file")));
}

TEST(UnrulyPrograms, LeaveNoProcessBehind) {
    const ScratchFolder folder;
    const Outcome outcome =
        runProgram({"irg_check", "lab05", "--only", "normiraj", "--", "sh", "-c",
                    "setsid sleep 1000 & echo $! > id; exec \"$0\" \"$1\"", ourLab5},
                   "", folder.path());
    EXPECT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_FALSE(isRunning(folder / "id"));
}

TEST(UnrulyPrograms, EndWhenTheCheckerIsKilled) {
    const ScratchFolder folder;
    const std::string program =
        "trap '' TERM; setsid sleep 1000 & echo $! > orphan; echo $$ > shell; "
        "echo $DISPLAY > new; mv new display; sleep 1000";
    irg::Process checker({.command = located({"irg_check", "lab03", "--time-limit", "100", "--",
                                              "sh", "-c", program}),
                          .folder = folder.path()});
    while (!std::filesystem::exists(folder / "display")) {
        ASSERT_FALSE(checker.wait(10ms)) << checker.errors();
    }
    // Its own children are the keepers of the program and of Xvfb, which end last.
    std::ifstream list(fmt::format("/proc/{0}/task/{0}/children", checker.id()));
    const std::vector<int> keepers{std::istream_iterator<int>(list), {}};
    ASSERT_EQ(keepers.size(), 2U);
    std::ifstream server(fmt::format("/proc/{0}/task/{0}/children", keepers[0]));
    folder.write("server", std::to_string(*std::istream_iterator<int>(server)));
    checker.signal(SIGKILL);
    for (const char* name : {"orphan", "shell", "server"}) {
        for (int round = 0; round < 6000 && isRunning(folder / name); ++round) {
            std::this_thread::sleep_for(10ms);
        }
        EXPECT_FALSE(isRunning(folder / name)) << name;
    }
}

TEST(Settings, GiveAStudentsOwnFileBack) {
    const ScratchFolder folder;
    folder.write("kocka.obj", "mine");
    const Command command{"irg_check", "lab05", "--file",     "kocka.obj",
                          "--",        ourLab5, "./kocka.obj"};
    EXPECT_EQ(runProgram(command, "", folder.path()).status, 0);
    EXPECT_EQ(contentOf(folder / "kocka.obj"), "mine");

    folder.write("kocka.obj.set-aside", "older");
    EXPECT_THAT(runProgram(command, "", folder.path()).output,
                HasSubstr("left from a run that was killed"));
    EXPECT_EQ(contentOf(folder / "kocka.obj"), "mine");
    EXPECT_EQ(contentOf(folder / "kocka.obj.set-aside"), "older");
}

TEST(Settings, KeepWhatIsSavedDuringACheck) {
    const ScratchFolder folder;
    folder.write("m.obj", "old");
    const Outcome outcome = runProgram(
        {"irg_check", "lab05", "--only", "quit", "--file", "m.obj", "--", "sh", "-c",
         "cp m.obj given.obj; printf new > draft; mv draft m.obj; exec \"$0\" given.obj", ourLab5},
        "", folder.path());
    EXPECT_THAT(outcome.errors, HasSubstr("m.obj was changed during a check"));
    EXPECT_EQ(contentOf(folder / "m.obj"), "old");
    EXPECT_EQ(contentOf(folder / "m.obj.saved-meanwhile"), "new");
}

/// Its program has begun, and waits for a file called "go".
std::unique_ptr<irg::Process> heldRun(const ScratchFolder& folder, const Command& arguments) {
    folder.write("held", "touch begun; until [ -e go ]; do sleep 0.01; done; '" + ourLab5 + "' $1");
    auto run = std::make_unique<irg::Process>(irg::Launch{
        .command = located(Command{"irg_check", "lab05", "--time-limit", "100"} + arguments),
        .folder = folder.path()});
    while (!std::filesystem::exists(folder / "begun") && !run->wait(10ms)) {
    }
    return run;
}

TEST(Settings, LetTwoRunsTakeTurnsAtOneFile) {
    const ScratchFolder folder;
    folder.write("m.obj", "mine");
    const Command arguments{"--only", "quit", "--file", "m.obj", "--", "sh", "held", "m.obj"};
    const auto first = heldRun(folder, arguments);
    const auto second = heldRun(folder, arguments);
    EXPECT_FALSE(second->wait(300ms)) << second->output();
    folder.write("go", "");
    EXPECT_EQ(first->wait(100s), 0) << first->output();
    EXPECT_EQ(second->wait(100s), 0) << second->output();
    EXPECT_EQ(contentOf(folder / "m.obj"), "mine");
}

TEST(Settings, RenameACommand) {
    const Outcome outcome = runProgram(
        {"irg_check", "lab05", "--only", "normiraj", "--word", "normiraj", "fit it", "--", "sh",
         "-c", "read line; [ \"$line\" = 'fit it' ] && echo normiraj | \"$0\" \"$1\"", ourLab5});
    EXPECT_EQ(outcome.status, 0) << outcome.output;
}

TEST(Failures, CountOnlyIfASecondRunShowsThem) {
    const ScratchFolder folder;
    const Outcome outcome =
        runProgram({"irg_check", "lab05", "--only", "normiraj", "--", "sh", "-c",
                    "[ -e ran ] && exec \"$0\" \"$1\"; touch ran; read line < $1; cat", ourLab5},
                   "", folder.path());
    EXPECT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_THAT(outcome.output, HasSubstr("Two runs disagree"));
    EXPECT_THAT(outcome.output, HasSubstr("No line of the form"));
}

TEST(Failures, OfOurOwnDiskAreNotTheProgramsFault) {
    irg::Process checker({.command = Command{"sh", "-c", "ulimit -f 0; exec \"$@\"", "sh"} +
                                     located({"irg_check", "lab05", "--", ourLab5})});
    EXPECT_EQ(checker.wait(100s), 2) << checker.output();
    EXPECT_THAT(checker.output() + checker.errors(), Not(HasSubstr("--file")));
}

TEST(Batch, NeverTakesTheReportsOfAnotherRun) {
    const ScratchFolder folder;
    folder.write("list.txt", "Ana: sh held {file}\n");
    const auto first = heldRun(folder, {"--only", "quit", "--batch", "list.txt"});
    const auto second = heldRun(folder, {"--only", "normiraj", "--batch", "list.txt"});
    second->wait(300ms);
    folder.write("go", "");
    EXPECT_EQ(first->wait(100s), 0);
    EXPECT_EQ(second->wait(100s), 0);
    for (const std::string ending : {".csv", ".html"}) {
        EXPECT_THAT(contentOf(folder / ("list" + ending)) + contentOf(folder / ("list-2" + ending)),
                    testing::AllOf(HasSubstr("quit"), HasSubstr("normiraj")));
    }
}

TEST(Batch, ChecksProgramsAtOnceAndKeepsTheirOrder) {
    // Each waits for the other to start, and the first one ends last.
    const ScratchFolder folder;
    const std::string lab = "'" + ourLab5 + "' {file}\n";
    folder.write("list.txt", "Ana: touch a; until [ -e b ]; do :; done; sleep 0.3; " + lab +
                                 "Ivo: touch b; until [ -e a ]; do :; done; " + lab);
    const Outcome outcome =
        runProgram({"irg_check", "lab05", "--only", "quit", "--jobs", "2", "--batch", "list.txt"},
                   "", folder.path());
    EXPECT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_THAT(contentOf(folder / "list.csv"),
                HasSubstr("\r\n\"Ana\",pass,1,0,0,pass,\"\",0\r\n\"Ivo\",pass"));
}

TEST(Report, ShowsTheAnswersOfAConsoleCheckAndNoPictures) {
    const ScratchFolder folder;
    folder.write(
        "mine.check",
        "title Mine\nprogram lab04_polygons\ncheck one 4 A wrong claim\n"
        "  click 100 100; click 500 100; click 300 400; key n; click 20 20\n  expect inside\n");
    const Outcome outcome =
        runProgram(Command{"irg_check", "mine.check", "--report", "out.html", "--"} +
                       located({"lab04_polygons"}),
                   "", folder.path());
    EXPECT_EQ(outcome.status, 1) << outcome.errors;
    const std::string page = contentOf(folder / "out.html");
    EXPECT_THAT(page,
                HasSubstr("<td>(20, 20)</td><td><pre>inside</pre></td><td><pre>(20, 20): outside"));
    EXPECT_THAT(page, Not(HasSubstr("<img")));
}

TEST(Launchers, MayEndOnceTheProgramIsStarted) {
    const Outcome outcome =
        runProgram({"irg_check", "lab3", "--only", "steep", "--time-limit", "100", "--", "sh", "-c",
                    "\"$0\" &", located({"lab03_lines"})[0]});
    EXPECT_EQ(outcome.status, 0) << outcome.output;
}

TEST(Batch, GoesOnAfterFailuresAndKeepsTextAsText) {
    const ScratchFolder folder;
    folder.write("list.txt",
                 "=1+1: no-such-program\n"
                 "<b>Ivo</b>, \"I\"\techo '<script>' >&2; exit 4; {file}\n"
                 "Čedo: '" +
                     ourLab5 + "'\n");
    const Outcome outcome = runProgram(
        {"irg_check", "lab05", "--only", "normiraj", "--batch", "list.txt"}, "", folder.path());
    EXPECT_EQ(outcome.status, 1) << outcome.errors;
    EXPECT_THAT(outcome.output, HasSubstr("/3] Čedo: 1 passed\n"));

    const std::string table = contentOf(folder / "list.csv");
    EXPECT_THAT(table, HasSubstr("\r\n\"'=1+1\",not checked,0,0,0,not checked,"));
    EXPECT_THAT(table, HasSubstr("\r\n\"<b>Ivo</b>, \"\"I\"\"\",not checked,"));
    EXPECT_THAT(table, HasSubstr("\r\n\"Čedo\",pass,1,0,0,pass,\"\",0\r\n"));

    EXPECT_THAT(
        table,
        HasSubstr("name,result,passed,to look at,failed,\"normiraj\",hints,not checked\r\n"));
    EXPECT_THAT(table, HasSubstr("no-such-program: not found"));

    const std::string page = contentOf(folder / "list.html");
    EXPECT_THAT(page, HasSubstr("&#60;script&#62;"));
    EXPECT_THAT(page, Not(HasSubstr("<script")));
    EXPECT_THAT(page, Not(HasSubstr("<b>Ivo")));
}

TEST(Batch, KeepsItsResultsAndEndsItsProgramWhenInterrupted) {
    const ScratchFolder folder;
    folder.write("list.txt",
                 "Ana: false\nIvo: echo $$ > new; mv new id; while :; do :; done; {file}\n");
    irg::Process checker(
        {.command = located({"irg_check", "lab05", "--only", "quit", "--time-limit", "100",
                             "--jobs", "1", "--batch", "list.txt"}),
         .folder = folder.path()});
    while (!std::filesystem::exists(folder / "id")) {
        ASSERT_FALSE(checker.wait(10ms)) << checker.errors();
    }
    checker.signal(SIGINT);
    EXPECT_EQ(checker.wait(100s), 128 + SIGINT);
    EXPECT_FALSE(isRunning(folder / "id"));
    EXPECT_THAT(contentOf(folder / "list.csv"), HasSubstr("\"Ana\""));
}

TEST(Report, HasThreePicturesAndTheQuestionsForACheckOfTheGraders) {
    const ScratchFolder folder;
    folder.write("mine.check",
                 "title Mine\nprogram lab11_fractals mandelbrot\n"
                 "check cubic 11.2.1 The cubic set\n  key 2\n  expect shades\n");
    const Outcome outcome = runProgram(
        Command{"irg_check", "mine.check", "--time-limit", "100", "--report", "out.html", "--"} +
            located({"lab11_fractals", "--size", "160x120"}),
        "", folder.path());
    EXPECT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
    const std::string page = contentOf(folder / "out.html");
    for (const std::string name : {"Expected", "Actual", "Difference"}) {
        // The signature and header of a PNG file that is 160 pixels wide.
        EXPECT_THAT(
            page,
            HasSubstr(name + "\" src=\"data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAKAAAAB4"));
    }
    EXPECT_THAT(page, HasSubstr("<details class=\"question\">"));
}

}  // namespace
