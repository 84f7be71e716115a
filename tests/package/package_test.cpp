// The installed tree, and the library as somebody else's project uses it.

#include <gmock/gmock.h>

#include <sstream>

#include "files/this_program.hpp"
#include "support/programs.hpp"
#include "system/process.hpp"

namespace irg::test {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;

/// Its output. Throws if it fails.
std::string must(const Command& command, const fs::path& folder) {
    Process process({.command = command, .environment = {{"DISPLAY", ""}}, .folder = folder});
    process.endInput();
    if (process.wait(std::chrono::minutes(10)) != 0) {
        throw std::runtime_error(command[0] + " failed:\n" + process.output() + process.errors());
    }
    return process.output();
}

/// Installs into one folder and moves the tree to another, which it returns.
fs::path installAndMove(const ScratchFolder& folder) {
    must({IRG_CMAKE, "--install", thisProgram().parent_path().parent_path(), "--prefix",
          folder / "first"},
         folder.path());
    fs::rename(folder / "first", folder / "moved tree");
    return folder / "moved tree";
}

std::string build(const fs::path& source, const Command& options, const ScratchFolder& folder) {
    std::string output = must(
        Command{IRG_CMAKE, "-G", "Ninja", "-S", source, "-B", "built"} + options, folder.path());
    must({IRG_CMAKE, "--build", "built", "--parallel", "2"}, folder.path());
    return output;
}

void expectTheExampleWorks(const Command& options, const ScratchFolder& folder) {
    build(sourcePath("examples/new_lab"), options, folder);
    must({folder / "built/new_lab", "--do", "key r 6", "--out", "turned.ppm"}, folder.path());
    const Image picture = readPpm(folder / "turned.ppm");
    EXPECT_EQ((picture[{60, 200}]), colors::blue);  // a quarter turn takes the tip to the left
    EXPECT_EQ((picture[{200, 60}]), colors::white);
}

TEST(Installed, EveryProgramRunsAfterAMoveAndHasAManPage) {
    const ScratchFolder folder;
    const fs::path tree = installAndMove(folder);
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(tree)) {
        EXPECT_FALSE(entry.is_symlink()) << entry;
    }
    for (const fs::directory_entry& built :
         fs::directory_iterator(fs::path(located({"lab01_math"})[0]).parent_path())) {
        const std::string name = built.path().filename();
        if (name.find("_plain") != std::string::npos) {  // not installed, and free of the shell
            for (const char* library : {"libfmt", "libz", "ImGui", "pthread_create"}) {
                EXPECT_EQ(contentOf(built).find(library), std::string::npos) << name << library;
            }
            // Only the week on shaders needs calls that are newer than OpenGL 1.1.
            EXPECT_EQ(contentOf(built).find("GLEW") != std::string::npos, name == "shaders_plain");
            continue;
        }
        const fs::path program = tree / "bin" / name;
        // With no display, a windowed program writes a picture of its shipped data.
        EXPECT_NO_THROW(
            must(name.starts_with("irg_") ? Command{program, "--help"} : Command{program},
                 folder.path()))
            << name;
        EXPECT_EQ(contentOf(program).find(sourcePath("models").string()), std::string::npos)
            << name;
        EXPECT_THAT(contentOf(tree / "share/man/man1" / (name + ".1")),
                    HasSubstr("\\fB\\-\\-version\\fR"));
    }
    EXPECT_THAT(must({tree / "bin/lab11_fractals", "--answer", "1"}, folder.path()),
                HasSubstr("Mandelbrot"));
}

TEST(Installed, TheExercisesBuildAfterAMove) {
    const ScratchFolder folder;
    must({installAndMove(folder) / "bin/irg_learn", "init", "mine"}, folder.path());
    fs::copy_file(sourcePath("common/course/raster/bresenham.cpp"),
                  folder / "mine/lab03_lines/bresenham.cpp", fs::copy_options::overwrite_existing);
    EXPECT_THAT(must({folder / "mine/irg_learn", "check", "bresenham"}, folder.path()),
                HasSubstr("1 passed"));
}

TEST(Installed, FindPackageBuildsTheExample) {
    const ScratchFolder folder;
    expectTheExampleWorks({"-DCMAKE_PREFIX_PATH=" + installAndMove(folder).string()}, folder);
}

TEST(Installed, EveryHeaderOfTheFirstReleaseIsStillThere) {
    const ScratchFolder folder;
    const fs::path include = installAndMove(folder) / "include/irg";
    std::istringstream names(contentOf(sourcePath("tests/package/released_headers.txt")));
    std::string source;
    for (std::string name; names >> name;) {
        source += "#include \"" + name + "\"\n";
    }
    EXPECT_THAT(source, HasSubstr("app/shell.hpp"));
    EXPECT_NO_THROW(
        must({"c++", "-std=c++20", "-fsyntax-only", "-I", include, folder.write("all.cpp", source)},
             folder.path()));
}

TEST(Lessons, MayNotIncludeFromASubfolder) {
    const ScratchFolder lab;
    fs::create_directory(lab / "fast");
    lab.write("fast/engine.hpp", "");
    lab.write("model.cpp", "#include \"linalg/linalg.hpp\"\n");
    const Command check{IRG_CMAKE, "-DFOLDER=" + lab.path().string(), "-P",
                        sourcePath("cmake/LessonFirst.cmake")};
    EXPECT_NO_THROW(must(check, lab.path()));
    lab.write("main.cpp", "#include \"fast/engine.hpp\"\n");
    EXPECT_THROW(must(check, lab.path()), std::runtime_error);
}

TEST(Run, SurvivesWindowsLineEnds) {
    const ScratchFolder checkout;
    std::string script;
    for (const char character : contentOf(sourcePath("run"))) {
        script += character == '\n' ? "\r\n" : std::string(1, character);
    }
    fs::permissions(checkout.write("run", script), fs::perms::owner_all);
    EXPECT_THAT(must({checkout / "run"}, checkout.path()), HasSubstr("./run test"));
}

TEST(Installed, LinalgAndMeshNeedNoOpenGl) {
    const ScratchFolder folder;
    folder.write(
        "CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.22)\nproject(user CXX)\n"
        "find_package(irg REQUIRED COMPONENTS linalg mesh)\n"
        "add_executable(user user.cpp)\ntarget_link_libraries(user irg::linalg irg::mesh)\n");
    folder.write("user.cpp", R"(
        #include <iostream>
        #include "linalg/linalg.hpp"
        #include "mesh/obj_reader.hpp"
        int main() {
            std::cout << irg::Vector(3, 4).norm() << irg::readObj(irg::TextFile("f", "v 0 0 0\nf 1 1 1")).faces.size();
        })");
    const Command without{"-DCMAKE_DISABLE_FIND_PACKAGE_OpenGL=ON",
                          "-DCMAKE_DISABLE_FIND_PACKAGE_GLUT=ON",
                          "-DCMAKE_DISABLE_FIND_PACKAGE_PNG=ON"};
    build(folder.path(),
          without + Command{"-DCMAKE_PREFIX_PATH=" + installAndMove(folder).string()}, folder);
    EXPECT_EQ(must({folder / "built/user"}, folder.path()), "51");
    EXPECT_THAT(
        must(Command{IRG_CMAKE, "-G", "Ninja", "-S", sourcePath(""), "-B", "ours"} + without,
             folder.path()),
        HasSubstr("Left out: irg::app"));
}

TEST(FetchContent, BuildsTheExampleFromAGitUrlWithoutDearImGui) {
    // A repository of the files as they are now, committed or not.
    const ScratchFolder repository;
    for (const char* part : {"CMakeLists.txt", "cmake", "common"}) {
        fs::copy(sourcePath(part), repository / part, fs::copy_options::recursive);
    }
    must({"git", "init", "--initial-branch=main"}, repository.path());
    must({"git", "add", "."}, repository.path());
    must({"git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m",
          "All"},
         repository.path());
    const ScratchFolder folder;
    expectTheExampleWorks({"-DIRG_GIT_URL=file://" + repository.path().string(),
                           "-DPKG_CONFIG_EXECUTABLE=/bin/false"},
                          folder);
    EXPECT_THAT(must({folder / "built/new_lab", "--do", "key f1", "--out", "a.ppm"}, folder.path()),
                HasSubstr("save a screenshot"));
}

}  // namespace
}  // namespace irg::test
