#include "csv.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "text/readable.hpp"

#include "plain_text.hpp"

namespace check {

std::string csvOf(const Lab& lab, std::span<const Sheet> sheets) {
    std::string table = "\uFEFFname,result,passed,to look at,failed";
    for (const Check& check : lab.checks) {
        table += "," + irg::csvCell(check.name);
    }
    const bool hasMarks = !sheets.empty() && sheets[0].score;
    table += hasMarks ? ",hints,not checked,points,to rule on\r\n" : ",hints,not checked\r\n";
    for (const Sheet& sheet : sheets) {
        table += fmt::format("{},{},{},{},{}", irg::csvCell(sheet.name), nameOf(sheet.verdict()),
                             sheet.count(Verdict::Pass), sheet.count(Verdict::Look),
                             sheet.count(Verdict::Fail));
        std::string hints = sheet.preparation.obstacle;
        std::ranges::replace(hints, '\n', ' ');
        if (!sheet.preparation.help.empty()) {
            hints += fmt::format("{}Help given: {}", hints.empty() ? "" : " ",
                                 fmt::join(sheet.preparation.help, " "));
        }
        for (const Result& result : sheet.results) {
            table += fmt::format(",{}", nameOf(result.verdict));
            if (!result.hint.empty()) {
                hints += fmt::format("{}{}: {}", hints.empty() ? "" : " ", result.check->name,
                                     result.hint);
            }
        }
        table += fmt::format(",{},{}", irg::csvCell(hints), sheet.count(Verdict::NotChecked));
        table += sheet.score
                     ? fmt::format(",{:g},{}\r\n", sheet.score->points, sheet.score->undecided)
                     : "\r\n";
    }
    return table;
}

}  // namespace check
