// The grader's table of marks.

#include "tools/check/report/marks.hpp"

#include <gmock/gmock.h>

#include "support/resaved.hpp"

namespace marks_test {

using namespace check;
using namespace irg::test;
using testing::HasSubstr;

const std::vector<std::string> names{"a", "b", "c", "d"};
const std::vector<Check> checks{{.name = "a"}, {.name = "b"}, {.name = "c"}, {.name = "d"}};

Marks marksOf(const std::string& text) {
    return {irg::TextFile("marks.csv", text), names};
}

Sheet sheetOf(const std::string& name) {
    using enum Verdict;
    return {
        .name = name,
        .results = {
            {&checks[0], Pass}, {&checks[1], Look}, {&checks[2], NotChecked}, {&checks[3], Fail}}};
}

// Graders have saved files like this one. It must never be changed.
const std::string version1 =
    "\uFEFFirg_check marks 1,oral,\"a\",\"b\",\"c\",\"d\",remark\r\n"
    "(weight),5,1,2,4,8,\r\n"
    "\"Horvat, Čedo\",3.5,,pass,1.25,,\"late,\r\nbut \"\"ill\"\"\"\r\n"
    "\"'=Ivo\",,fail,?,?,,\r\n"
    "\"0036\",,,,fail,pass,\r\n";

TEST(Marks, OfVersion1GiveTheirPoints) {
    const Marks marks = marksOf(version1);
    const Score first = marks.scoreOf(sheetOf("Horvat, Čedo"));
    EXPECT_EQ(first.points, 3.5 + 1 + 2 + 1.25);
    EXPECT_EQ(first.most, 20);
    EXPECT_EQ(first.undecided, 0);
    EXPECT_EQ(marks.scoreOf(sheetOf("=Ivo")).points, 0);
    EXPECT_EQ(marks.scoreOf(sheetOf("=Ivo")).undecided, 2);
    EXPECT_EQ(marks.scoreOf(sheetOf("0036")).points, 1 + 8);
    EXPECT_EQ(marks.scoreOf(sheetOf("New")).points, 1);
}

TEST(Marks, ReadTheSameFromASpreadsheetAndGrowInItsForm) {
    const Marks marks =
        marksOf("Lab 3;;\n\nirg_check marks 1;C;Oral;b;\n;;\n36;0,5;2,25;PASS;\nGone;;1\n");
    EXPECT_EQ(marks.scoreOf(sheetOf("0036")).points, 1 + 0.5 + 2.25 + 1);
    const std::vector sheets{sheetOf("0036"), sheetOf("@Eva")};
    EXPECT_EQ(marks.rowsFor(sheets), "\"'@Eva\";?;;?;\r\n");
    EXPECT_THAT(marks.strangers(sheets), testing::ElementsAre("Gone"));
}

TEST(Marks, ErrorsNameTheLineAndTheCause) {
    for (const auto& row : std::vector<std::array<std::string, 2>>{
             {"name,result\n", "this is no table of marks"},
             {"irg_check marks 2,a\n", ":1: got 'irg_check marks 2'"},
             {"irg_check marks 1,e\n", ":1: unknown column 'e'"},
             {"irg_check marks 1,a,A\n", ":1: there are two columns"},
             {"irg_check marks 1,a\nAna,yes\n", ":2: a is 'yes'; expected pass, fail, or points"},
             {"irg_check marks 1,a\nAna,3\n(weight),2\n",
              ":2: a is '3'; expected pass, fail, or points from 0 to 2"},
             {"irg_check marks 1,a\nAna,0,5\n", ":2: '5' stands in no column"},
             {"irg_check marks 1,a\nAna\nAna\n", ":3: 'Ana' has a row already"},
             {"irg_check marks 1,a\n\"Ana\n", ":2: a quote is opened"},
             {"irg_check marks 1,a\n\xc8ip,1\n", "save the file as UTF-8"}}) {
        EXPECT_THAT(errorOf([&] { marksOf(row[0]); }), HasSubstr(row[1]));
    }
}

}  // namespace marks_test
