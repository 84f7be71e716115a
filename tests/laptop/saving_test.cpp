// Saving while another program holds the file, as a virus scanner does on Windows.

#include <fcntl.h>
#include <gmock/gmock.h>

#include <cerrno>
#include <cstdio>

#include "files/whole_file.hpp"
#include "support/windows.hpp"

namespace {

int refusalsLeft = 0;

}  // namespace

/// Takes the place of the C library's, and stands in for the scanner.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int rename(const char* from, const char* to) noexcept {
    if (refusalsLeft > 0) {
        --refusalsLeft;
        errno = EACCES;
        return -1;
    }
    return renameat(AT_FDCWD, from, AT_FDCWD, to);
}

namespace irg::test {
namespace {

namespace fs = std::filesystem;

TEST(Saving, WaitsForAFileThatIsHeldAndGivesUpInTheEnd) {
    const ScratchFolder folder;
    refusalsLeft = 3;
    writeWholeFile(folder / "a", {"first"});
    EXPECT_EQ(refusalsLeft, 0);
    refusalsLeft = 1000;
    EXPECT_THROW(writeWholeFile(folder / "a", {"second"}), FileError);
    refusalsLeft = 0;
    EXPECT_EQ(contentOf(folder / "a"), "first");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST(Saving, ARecordingGoesOnAfterAFailure) {
    const ScratchFolder folder;
    fs::create_directory(folder / "disk");
    RealWindow real({"lab08_bezier", "--record", folder / "disk/r.txt"});
    ASSERT_TRUE(real.eventually([&] { return fs::exists(folder / "disk/r.txt"); }));
    fs::rename(folder / "disk", folder / "away");
    real.play("click 10 20");
    ASSERT_TRUE(real.eventually([&] { return !real.process().errors().empty(); }));
    fs::rename(folder / "away", folder / "disk");
    real.play("click 30 40; key ctrl+q");
    EXPECT_EQ(real.exitStatus(), 0);
    EXPECT_THAT(contentOf(folder / "disk/r.txt"),
                ::testing::ContainsRegex("click 10 20.*click 30 40"));
}

}  // namespace
}  // namespace irg::test
