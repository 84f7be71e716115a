// From a folder of submissions to marks. Where there can be no sandbox, all this runs without one.

#include <gmock/gmock.h>

#include "support/programs.hpp"
#include "tools/check/exam/sandbox.hpp"

#include "archives.hpp"

namespace submissions_test {

using namespace irg::test;
using testing::HasSubstr;
using testing::Not;

/// All that lab 5's check `quit` needs.
const std::string quits =
    "#include <stdio.h>\nint main(int n, char** a) { fopen(a[1], \"r\"); getchar(); return 0; }\n";

Outcome grade(const ScratchFolder& folder, const Command& more = {}) {
    static const Command sandbox =
        check::obstacleToSandbox().empty() ? Command() : Command{"--no-sandbox"};
    return runProgram(Command{"irg_check", "lab05", "--only", "quit", "--time-limit", "60",
                              "--submissions", "in"} +
                          sandbox + more,
                      "", folder.path());
}

std::string rowOf(const ScratchFolder& folder, const std::string& name) {
    const std::string table = contentOf(folder / "in-lab05/results.csv");
    const std::size_t start = table.find("\n\"" + name + "\",");
    return start == std::string::npos
               ? ""
               : table.substr(start + 1, table.find('\r', start) - start - 1);
}

TEST(Submissions, AreBuiltInEachWayWithHelpThatIsStated) {
    const ScratchFolder folder;
    handIn(folder / "in/Windows.zip",
           {{"P 1/Body.cpp",
             "#include \"stdafx.h\"\r\n#include <windows.h>\r\n#include <gl\\glut.h>\r\n"
             "#include \"util\\HALF.h\"\r\nvoid main(int, char** a) {\r\n"
             "FILE* f; fopen_s(&f, a[1], \"r\"); half(sqrt(getchar())); }"},
            {"P 1/Util/half.h", "double half(double);"},
            {"P 1/other.cpp", "double half(double x) { return x / 2; }"}});
    handIn(folder / "in/Macros.zip",
           {{"GL/gl.h", "WINGDIAPI void APIENTRY glFlush(void);"},
            {"m.h", "#pragma once\ninline int one() { return min(1, 2); }"},
            {"m.cpp", R"(#include <windows.h>
#include "m.h"
#include <iostream>
#include "GL/gl.h"
using std::max;
int main(int, char** a) {
    char s[9], t[9];
    const DWORD start = GetTickCount();
    BOOL isRight = sprintf_s(s, "%g", max(1, 2.5)) == 3 && sprintf_s(t, 9, "%d", min(7, 4)) == one();
    isRight = isRight && strcpy_s(s, t) == 0 && *s == '4' && GetTickCount() - start < 60000;
    return isRight == TRUE && fopen(a[1], "r") && getchar() ? 0 : 3;
})"}});
    handIn(folder / "in/CMake.tar.gz",
           {{"CMakeLists.txt",
             "cmake_minimum_required(VERSION 3.10)\nproject(a C)\nadd_definitions(-DZERO=0)\n"
             "add_executable(a lab4.c)\nadd_executable(b src/lab5.c)\n"},
            {"CMakeCache.txt", "of another computer"},
            {"lab4.c", "int main() { broken }"},
            {"src/lab5.c", quits + "int zero = ZERO;"}});
    handIn(folder / "in/Make", {{"Makefile", "go: m.c\n\tcc -DZERO=0 m.c -o go\n"},
                                {"go", "\177ELF stale"},
                                {"m.c", quits + "int zero = ZERO;"}});
    handIn(folder / "in/Old",
           {{"m.cpp",
             "#include <cstddef>\nusing namespace std;\ntypedef char byte;\nbyte b;\n" + quits}});
    handIn(folder / "in/Foreign", {{"Makefile", "go: m.c\n\tcc m.c -lopengl32\n"}, {"m.c", quits}});
    handIn(
        folder / "in/Moodle/work.zip",
        {{"it's $(x).py", "import sys, util\nopen(sys.argv[1])\ninput()\n"}, {"util.py", "a = 1"}});
    handIn(folder / "in/Broken.zip", {{"m.c", "\nint main() { return <b>; }"}});
    const Outcome outcome = grade(folder);
    EXPECT_EQ(outcome.status, 1) << outcome.errors;
    for (const char* name : {"CMake", "Make", "Moodle", "Old"}) {
        EXPECT_THAT(rowOf(folder, name), testing::EndsWith(",pass,\"\",0,1,0")) << name;
    }
    EXPECT_THAT(rowOf(folder, "Foreign"),
                HasSubstr(",pass,\"Help given: The build with its Makefile fails"));
    for (const char* part : {",pass,\"Help", "windows.h was left out", "stdafx.h was left out",
                             "as GL/glut.h", "as Util/half.h", "<cmath> was added", "void main"}) {
        EXPECT_THAT(rowOf(folder, "Windows"), HasSubstr(part));
    }
    for (const char* part : {",pass,\"Help", "The system's GL/gl.h", "max was supplied"}) {
        EXPECT_THAT(rowOf(folder, "Macros"), HasSubstr(part));
    }
    EXPECT_THAT(rowOf(folder, "Broken"),
                HasSubstr("not checked,\"The build of m.c fails. m.c:2:21: error:"));

    const std::string own = contentOf(folder / "in-lab05/students/Broken.html");
    EXPECT_THAT(own, HasSubstr("m.c:2:21: error:"));
    EXPECT_THAT(own, Not(testing::ContainsRegex("Moodle|Foreign|<b>;|class=\"question\"")));
    EXPECT_THAT(contentOf(folder / "in-lab05/index.html"),
                HasSubstr("int main() { return &#60;b&#62;; }"));
}

TEST(Submissions, KeepTheirMarksAndAreCheckedAgainOnlyIfNeeded) {
    const ScratchFolder folder;
    handIn(folder / "in/C\u030cedo.zip", {{"a.c", quits}, {"b.c", "int main() { return 3; }"}});
    handIn(folder / "in/Ivo", {{"m.c", quits + "/* 1 */"}});
    EXPECT_THAT(grade(folder).output, HasSubstr("can choose one: a.c, b.c."));
    EXPECT_THAT(contentOf(folder / "in-lab05/marks.csv"), HasSubstr("\n\"Čedo\",,,,,?,,\r\n"));

    const std::string marks = "irg_check marks 1;oral;quit\n(weight);;4\nČedo;2,5;1\n";
    folder.write("in-lab05/marks.csv", marks);
    EXPECT_THAT(grade(folder).output,
                testing::AllOf(HasSubstr("checked: 2 of 2"), Not(HasSubstr("[1/"))));
    EXPECT_THAT(rowOf(folder, "Čedo"), testing::EndsWith(",3.5,0"));

    folder.write("in-lab05/settings.txt", "Čedo: {program} m.obj\n  --program a\n  --file m.obj\n");
    folder.write("in/Ivo/m.c", "int main( {");
    const Outcome again = grade(folder, {"--student", "Čedo"});
    EXPECT_EQ(again.status, 0) << again.output << again.errors;
    EXPECT_THAT(again.output, HasSubstr("your ruling on quit counts, though the result is 'pass'"));
    EXPECT_EQ(rowOf(folder, "Ivo"), "\"Ivo\",pass,1,0,0,pass,\"\",0,4,0");
    EXPECT_THAT(grade(folder).output, HasSubstr("[1/1] Ivo: not checked. The build of m.c fails."));
    EXPECT_EQ(contentOf(folder / "in-lab05/marks.csv"), "\uFEFF" + marks + "\"Ivo\";;\r\n");

    folder.write("in-lab05/settings.txt", "Cedo:\n");
    EXPECT_THAT(grade(folder).errors,
                HasSubstr("settings.txt:1: there is no submission called 'Cedo'"));
}

TEST(Submissions, WhoseBuildNeverEndsAreStopped) {
    const ScratchFolder folder;
    handIn(folder / "in/Ana", {{"Makefile", "all:\n\tsleep 1000\n"}, {"m.c", quits}});
    EXPECT_THAT(grade(folder, {"--time-limit", "1"}).output,
                HasSubstr("The build was stopped: it takes more than 10 s."));
}

TEST(Submissions, GetTheQuestionsOnWhatFailedFirst) {
    const ScratchFolder folder;
    handIn(folder / "in", {{"Ana.c", quits}});
    grade(folder, {"--only", "normiraj"});
    const std::string page = contentOf(folder / "in-lab05/index.html");
    const std::size_t first = page.find("<details class=\"question\"><summary><b>");
    EXPECT_LT(first, page.find("<details class=\"check\""));
    EXPECT_THAT(page.substr(first, 50), HasSubstr("<b>9</b>"));
}

}  // namespace submissions_test
