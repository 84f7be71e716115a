#include <gmock/gmock.h>

#include <regex>

#include "files/file_bytes.hpp"
#include "text/words.hpp"

#include "workbench.hpp"

namespace learn {
namespace {

TEST(Guides, AreShortAndComeWithTheirPictures) {
    const Workbench bench;
    const std::regex link(R"(!\[.+\]\((.+)\))");
    for (const Week& week : course()) {
        SCOPED_TRACE(week.lab);
        const std::string guide = textOf(bench.root / week.lab / "GUIDE.md");
        EXPECT_LE(irg::countWords(guide), 700U);
        EXPECT_THAT(guide, testing::HasSubstr("`" + week.tasks.front().name + "`"));
        const std::vector<std::string> pictures{
            std::sregex_token_iterator(guide.begin(), guide.end(), link, 1), {}};
        EXPECT_FALSE(pictures.empty());
        for (const std::string& picture : pictures) {
            EXPECT_TRUE(irg::readFileBytes(bench.root / week.lab / picture)
                            .bytes.starts_with("\x89PNG\r\n"))
                << picture;
        }
    }
}

}  // namespace
}  // namespace learn
