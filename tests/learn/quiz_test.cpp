#include <gmock/gmock.h>

#include <regex>

#include "support/programs.hpp"

namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

std::string quiz(irg::test::Command arguments, const std::string& replies) {
    arguments.insert(arguments.begin(), {"irg_learn", "quiz"});
    return irg::test::runProgram(arguments, replies).output;
}

/// The numbers of the questions, as they were asked.
std::vector<std::string> askedIn(const std::string& output) {
    const std::regex heading(R"((?:^|---\r?\n)(\d+[a-z]?)\. )");
    return {std::sregex_token_iterator(output.begin(), output.end(), heading, 1), {}};
}

const std::string allKnown(200, '\n');

TEST(Quiz, ShowsAnAnswerOnlyAfterEnter) {
    EXPECT_THAT(quiz({"3"}, "q\n"), Not(HasSubstr("In the code")));
    EXPECT_THAT(quiz({"3"}, "\nq\n"), HasSubstr("In the code"));
}

TEST(Quiz, NamesTheCommandOfADemonstration) {
    EXPECT_THAT(quiz({"3"}, allKnown), testing::ContainsRegex("lab03_lines.* --question 1b"));
}

TEST(Quiz, AsksAMissedQuestionUntilItIsKnown) {
    const std::string output = quiz({"8"}, "\n\n\nn\n\n\n\nN\n\n\n\n\n\nn\n" + allKnown);
    EXPECT_THAT(askedIn(output), ElementsAre("1", "2", "3", "4", "5", "6", "2", "4", "2"));
    EXPECT_THAT(output, HasSubstr("You know 6 of 6"));
    EXPECT_THAT(quiz({"8"}, "\n\n\nn\nq\n"), HasSubstr("You know 1 of 6"));
}

TEST(Quiz, ShufflesAllTheQuestions) {
    const std::vector<std::string> inOrder = askedIn(quiz({"9"}, allKnown));
    const std::vector<std::string> shuffled = askedIn(quiz({"9", "--shuffle"}, allKnown));
    EXPECT_THAT(shuffled, testing::UnorderedElementsAreArray(inOrder));
    EXPECT_NE(shuffled, inOrder);  // they are the same once in 19! runs
}

}  // namespace
