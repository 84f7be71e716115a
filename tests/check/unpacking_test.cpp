// Archives, the choice of a program and the kept results, with nothing running.

#include "tools/check/submissions/unpacking.hpp"

#include <gmock/gmock.h>

#include "files/data_path.hpp"
#include "support/programs.hpp"
#include "support/properties.hpp"
#include "text/words.hpp"
#include "tools/check/input/check_reader.hpp"
#include "tools/check/submissions/choice.hpp"
#include "tools/check/submissions/kept_results.hpp"

#include "archives.hpp"

namespace unpacking_test {

using namespace check;
using namespace irg::test;
using testing::HasSubstr;
namespace fs = std::filesystem;

/// With "refused" as the only path if it is.
Files copyOf(const fs::path& source, const Quota& quota = {}) {
    const ScratchFolder folder;
    Files files;
    try {
        unpack(source, folder / "deep/copy", quota);
    } catch (const Obstacle& obstacle) {
        return {{"refused", obstacle.what()}};
    }
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path())) {
        if (!entry.is_directory()) {
            files[entry.path().lexically_relative(folder / "deep/copy")] = contentOf(entry.path());
        }
    }
    return files;
}

TEST(Unpacking, GivesTheSameFilesFromEachFormAndDropsLitter) {
    for (const char* name : {"a.zip", "a.tar.gz", "a"}) {
        const ScratchFolder folder;
        handIn(folder / name, {{"lab/main.c", "1"},
                               {"lab/m.obj", "2"},
                               {"lab/twin", "-> m.obj"},
                               {"__MACOSX/lab/._main.c", "x"},
                               {"lab/.DS_Store", "x"},
                               {"lab/main.c~", "x"},
                               {".vs/a/b", "x"},
                               {"venv/python", "-> /usr/bin"}});
        EXPECT_EQ(copyOf(folder / name),
                  (Files{{"lab/main.c", "1"}, {"lab/m.obj", "2"}, {"lab/twin", "2"}}))
            << name;
    }
}

TEST(Unpacking, ReadsTheNamesOfWindowsAndMacOs) {
    // č in code page 852, in UTF-8, and as c with a separate mark.
    for (const std::string letter : {"\x9f", "č", "c\u030c"}) {
        const ScratchFolder folder;
        const std::string blank(letter.size(), '_');
        handIn(folder / "a.zip", {{"src\\to" + blank + "ka.h", "1"}});
        std::string bytes = contentOf(folder / "a.zip");
        for (std::size_t at = 0; (at = bytes.find("to" + blank + "ka")) != std::string::npos;) {
            bytes.replace(at + 2, blank.size(), letter);
        }
        EXPECT_EQ(copyOf(folder.write("a.zip", bytes)), (Files{{"src/točka.h", "1"}})) << letter;
    }
}

TEST(Unpacking, RefusesClearly) {
    const std::vector<std::pair<Files, std::string>> rows{
        {{{"../out.c", ""}}, "the path '../out.c' leaves its folder"},
        {{{"a/../../out.c", ""}}, "leaves its folder"},
        {{{"..\\out.c", ""}}, "leaves its folder"},
        {{{"/no/such/out.c", ""}}, "leaves its folder"},
        {{{"a", "-> ../.."}, {"a/out.c", ""}}, "the link 'a' leaves its folder"},
        {{{"a", ""}, {"a/b", ""}}, "cannot be unpacked"},
        {{{"a", std::string(600'000, 'a')}, {"b", std::string(600'000, 'b')}}, "more than 1 MB"},
        {{{"a", ""}, {"b", ""}, {"c", ""}}, "more than 2 files"}};
    const ScratchFolder folder;
    for (const char* name : {"a.zip", "a.tar.gz"}) {
        for (const auto& [files, reason] : rows) {
            handIn(folder / name, files);
            EXPECT_THAT(copyOf(folder / name, {1 << 20, 2})["refused"], HasSubstr(reason)) << name;
        }
        EXPECT_THAT(copyOf(folder.write(name, "a letter"))["refused"], HasSubstr("cannot be read"));
    }
}

Lab shipped(const std::string& name) {
    return readChecks(irg::TextFile::read(irg::dataPath("checks") / (name + ".check")),
                      irg::dataPath("checks"));
}

std::string chosen(const std::string& lab, const std::string& paths, std::size_t task = 0,
                   const Settings& settings = {}) {
    Sources sources{{"notes.cpp", Language::Cpp, "// int main()\nauto s = \"main()\";"}};
    for (const std::string_view path : irg::splitWords(paths)) {
        sources.push_back({path, languageOf(path).value(), "void main() {}"});
    }
    try {
        return choose(sources, shipped(lab), task, settings).path;
    } catch (const Obstacle& obstacle) {
        return obstacle.what();
    }
}

TEST(Choice, GoesByTopicAndNumberOrListsThePrograms) {
    EXPECT_EQ(chosen("lab03", "x.cpp glm/test/a.cpp"), "x.cpp");
    EXPECT_EQ(chosen("lab03", "Lab02/m.c Lab03/m.c lab13/m.c lab30/m.c"), "Lab03/m.c");
    EXPECT_EQ(chosen("lab03", "vježba3.cpp vježba4.cpp"), "vježba3.cpp");
    EXPECT_EQ(chosen("lab03", "lab2/MyBresenham.java lab3/Poligon.java"), "lab2/MyBresenham.java");
    EXPECT_EQ(chosen("lab10", "01_math/m.c 10_x/m.c"), "10_x/m.c");
    EXPECT_EQ(chosen("lab03", "a.c b.c", 0, {.program = "b"}), "b.c");
    EXPECT_THAT(chosen("lab03", "a.c b.c"), HasSubstr("--program can choose one: a.c, b.c."));
    EXPECT_THAT(chosen("lab03", ""), HasSubstr("has a main function"));
    EXPECT_EQ(chosen("lab01", "Main.java Sustav.java Bari.java", 0), "Main.java");
    EXPECT_EQ(chosen("lab01", "Main.java Sustav.java Bari.java", 2), "Bari.java");
    EXPECT_EQ(chosen("lab01", "zad1.c zad2.c zad3.c", 1), "zad2.c");
}

RC_GTEST_PROP(KeptResults, ComeBackWholeOrNotAtAll,
              (const std::string& text, const std::vector<std::string>& help)) {
    Lab lab;
    lab.checks = {{.name = "one"}};
    const Result result{
        .check = lab.checks.data(), .verdict = Verdict::Fail, .exhibit = {.actual = text}};
    const std::string bytes =
        bytesOf({"stamp", {.results = {result}, .preparation = {.help = help}}});
    const Sheet back = keptIn(bytes, lab).value().sheet;
    RC_ASSERT(back.results.at(0).exhibit.actual == text);
    RC_ASSERT(back.results[0].verdict == Verdict::Fail);
    RC_ASSERT(back.preparation.help == help);
    RC_ASSERT(!keptIn(bytes.substr(0, *rc::gen::inRange<std::size_t>(0, bytes.size())), lab));
}

}  // namespace unpacking_test
