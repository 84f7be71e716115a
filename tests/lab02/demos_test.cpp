#include <gmock/gmock.h>

#include "lab02_triangles/demos/callback_log.hpp"
#include "support/programs.hpp"

namespace irg::test {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;

TEST(Lab02Demos, TheLogNamesTheCallbackOfEachEvent) {
    lab02::CallbackLog log;
    for (const Event& event :
         Script{Resize{{64, 48}}, KeyDown{"n"}, KeyUp{"left"}, MouseMove{{1, 2}},
                MouseDown{{1, 2}, Button::Right}, MouseMove{{3, 4}}}) {
        log.add(event);
    }
    EXPECT_THAT(log.sketch().annotations.notes.at(0).text,
                ContainsRegex("1  glutReshapeFunc +reshape\\(64, 48\\).*"
                              "2  glutKeyboardFunc +keyboard\\(n\\).*"
                              "3  glutSpecialUpFunc +specialUp\\(left\\).*"
                              "4  glutPassiveMotionFunc +motion\\(1, 2\\).*"
                              "5  glutMouseFunc +mouse\\(RIGHT, DOWN, 1, 2\\).*"
                              "6  glutMotionFunc +motion\\(3, 4\\)"));
    for (int i = 0; i < 20; ++i) {
        log.addDisplay();
    }
    EXPECT_THAT(log.sketch().annotations.notes.at(0).text,
                AllOf(HasSubstr("26  glutDisplayFunc"), Not(HasSubstr("reshape"))));
}

TEST(Lab02Demos, OneIsShownAtATimeAndItsKeyHidesItAgain) {
    const Command lab{"lab02_triangles", "--size", "100x100"};
    const std::string triangle = "click 10 10; click 90 10; click 10 90;";
    EXPECT_EQ(countPixels(pictureOf(lab, triangle + "key o; key d"), colors::red), 3 * 9 * 9);
    EXPECT_TRUE(samePicture(pictureOf(lab, triangle), pictureOf(lab, triangle + "key l; key o 2")));
}

}  // namespace
}  // namespace irg::test
