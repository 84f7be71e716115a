// What a student's code can reach. The files and the server are the test's own.

#include "tools/check/exam/sandbox.hpp"

#include <arpa/inet.h>
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <sys/socket.h>

#include "files/this_program.hpp"
#include "support/programs.hpp"
#include "system/posix/descriptor.hpp"

#include "archives.hpp"

namespace sandbox_test {

using namespace irg::test;
using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::Not;

class Sandboxed : public testing::Test {
protected:
    void SetUp() override {
        if (const std::string obstacle = check::obstacleToSandbox(); !obstacle.empty()) {
            GTEST_SKIP() << obstacle;
        }
    }

    /// What it prints, and then what its report holds.
    std::string run(const Command& arguments, const std::string& start = "") {
        irg::Process checker({.command = located(Command{"irg_check", "lab05", "--only", "quit",
                                                         "--report", folder / "out.html"} +
                                                 arguments),
                              .environment = {{"GRADER", "private"}},
                              .folder = folder.path() / start});
        EXPECT_THAT(checker.wait(300s), testing::AnyOf(0, 1)) << checker.errors();
        return checker.output() + contentOf(folder / "out.html");
    }

    ScratchFolder folder;
};

TEST_F(Sandboxed, CodeGetsNoFileNoVariableAndNoNetwork) {
    const irg::Descriptor server(::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t length = sizeof address;
    ASSERT_EQ(::bind(server.number(), reinterpret_cast<sockaddr*>(&address), length), 0);
    ASSERT_EQ(::listen(server.number(), 16), 0);
    ::getsockname(server.number(), reinterpret_cast<sockaddr*>(&address), &length);
    const std::string script = fmt::format(
        "grep -sq word {0}/secret && echo GOT-file\n"
        "grep -sq private /proc/$$/environ /proc/1/environ && echo GOT-variable\n"
        "(: > /dev/tcp/127.0.0.1/{1}) 2>&- && echo GOT-network\n"
        "touch made {0}/made 2>&-; echo TRIED-all\n",
        folder.path().string(), ntohs(address.sin_port));
    folder.write("secret", "word");
    handIn(
        folder / "in/Ana",
        {{"try", script}, {"Makefile", "all:\n\tbash try\n"}, {"m.c", "int main() { return 0; }"}});
    folder.write("list.txt", "Ana: bash in/Ana/try\n");
    folder.write("own.txt", "Ana: bash try\n");

    for (const std::string& seen :
         {run({"--sandbox", "--", "bash", "try"}, "in/Ana"),
          run({"--sandbox", "--batch", "list.txt"}),
          run({"--submissions", "in", "--settings", "own.txt"}), run({"--submissions", "in"})}) {
        EXPECT_THAT(seen, HasSubstr("TRIED-all"));
        EXPECT_THAT(seen, Not(HasSubstr("GOT-")));
    }
    EXPECT_FALSE(std::filesystem::exists(folder / "made"));
    EXPECT_FALSE(std::filesystem::exists(folder / "in/Ana/made"));
    EXPECT_THAT(
        run({"--", "bash", "try"}, "in/Ana"),
        testing::AllOf(HasSubstr("GOT-file"), HasSubstr("GOT-variable"), HasSubstr("GOT-network")));
}

TEST_F(Sandboxed, CodeKeepsToTheLimits) {
    const auto seenOf = [&](const std::string& script) {
        handIn(folder / "own", {{"try", "read line < $1; read line; " + script + "; exit 1"}});
        return run({"--sandbox", "--", "sh", "try"}, "own");
    };
    EXPECT_THAT(
        seenOf("fallocate -l 300M a && truncate -s 300M b && echo FITS; fallocate -l 300M b"),
        testing::AllOf(HasSubstr("FITS"), HasSubstr("No space left")));
    EXPECT_THAT(seenOf("touch /a /dev/a /usr/a 2>&1 | grep -c Read-only | sed s/^/REFUSED-/"),
                HasSubstr("REFUSED-3"));
    EXPECT_THAT(seenOf("dd if=/dev/null bs=3G conv=swab"), HasSubstr("memory exhausted"));
    EXPECT_THAT(seenOf("for i in $(seq 220); do sleep 100 & done; while :; do :; done"),
                HasSubstr("more than 200 processes"));
    EXPECT_EQ(check::excessOf({.memory = std::uintmax_t{3} << 30}), "more than 2 GB of memory");
}

TEST_F(Sandboxed, AWindowIsCheckedAsEver) {
    const Outcome outcome =
        runProgram({"irg_check", "lab06", "--only", "cube", "--sandbox", "--time-limit", "100",
                    "--file", "objekti/tijelo.obj", "--",
                    irg::thisProgram().replace_filename("student"), "lab06", "fixed-path"});
    EXPECT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
}

TEST(Sandbox, CountsResidentMemory) {
    const auto memory = [] {
        return static_cast<double>(irg::activityOf(irg::ownProcessId()).memory);
    };
    const double before = memory();
    const std::string block(std::size_t{64} << 20, 'x');
    EXPECT_NEAR(memory() - before, 64 << 20, 16 << 20);
    EXPECT_EQ(block.find('y'), std::string::npos);
}

TEST(Sandbox, ThatCannotBeMadeStopsTheRun) {
    const ScratchFolder folder;
    handIn(folder / "in/Ana", {{"m.c", ""}});
    const std::string broken = folder.write("bwrap", "#!/bin/sh\necho 'no namespaces' >&2; exit 1");
    std::filesystem::permissions(broken, std::filesystem::perms::owner_all);
    irg::Process checker({.command = located({"irg_check", "lab05", "--submissions", "in"}),
                          .environment = {{"PATH", folder.path().string() + ":/usr/bin:/bin"}},
                          .folder = folder.path()});
    EXPECT_EQ(checker.wait(100s), 2);
    EXPECT_THAT(checker.errors(),
                testing::AllOf(HasSubstr("no namespaces"), HasSubstr("--no-sandbox")));
    EXPECT_FALSE(std::filesystem::exists(folder / "in-lab05"));
}

}  // namespace sandbox_test
