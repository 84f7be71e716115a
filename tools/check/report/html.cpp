#include "html.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "text/words.hpp"

#include "markup.hpp"
#include "plain_text.hpp"

namespace check {
namespace {

std::string_view classOf(Verdict verdict) {
    constexpr std::array names{"pass", "look", "unchecked", "fail"};
    return names.at(static_cast<std::size_t>(verdict));
}

std::string badge(Verdict verdict) {
    return fmt::format(R"(<span class="badge {}">{}</span>)", classOf(verdict), nameOf(verdict));
}

std::string answerTable(const std::vector<AnswerRow>& rows) {
    std::string html =
        R"(<table class="answers"><tr><th>Input</th><th>Expected</th><th>Printed</th><th></th></tr>)";
    for (const auto& [input, answer] : rows) {
        const std::string_view printed = irg::trim(answer.printed).substr(0, 2000);
        html += fmt::format(
            "<tr><td>{}</td><td><pre>{}</pre></td><td>{}</td><td>{}</td></tr>\n", escaped(input),
            escaped(irg::trim(answer.expected)),
            printed.empty() ? "<i>nothing</i>" : fmt::format("<pre>{}</pre>", escaped(printed)),
            badge(answer.verdict));
    }
    return rows.empty() ? "" : html + "</table>\n";
}

bool isPlainPass(const Result& result) {
    return result.verdict == Verdict::Pass && result.hint.empty();
}

std::optional<double> rulingOn(const Result& result, const Sheet& sheet) {
    const bool isRuled = sheet.score && sheet.score->rulings.contains(result.check->name);
    return isRuled ? std::optional(sheet.score->rulings.at(result.check->name)) : std::nullopt;
}

std::string card(const Result& result, const Sheet& sheet, std::string_view id) {
    const Check& check = *result.check;
    std::string html = fmt::format(
        R"(<details class="check" id="{}"{}><summary>{}<b>{}</b><span class="title">{}</span>)"
        "<small>manual {}</small></summary>\n",
        id, isPlainPass(result) ? "" : " open", badge(result.verdict), escaped(check.name),
        escaped(check.title), escaped(check.section));
    if (!result.hint.empty()) {
        html += fmt::format("<p class=\"hint {}\">{}</p>\n", classOf(result.verdict),
                            escaped(result.hint));
    }
    if (const auto points = rulingOn(result, sheet)) {
        html += fmt::format("<p>Points by the grader's ruling: <b>{:g}</b></p>\n", *points);
    }
    if (!result.allowance.empty()) {
        html += fmt::format("<p>Judged with what the manual allows: {}.</p>\n",
                            escaped(result.allowance));
    }
    for (const Note& note : result.judgedUnder) {
        html += fmt::format("<p>Judged under a deviation that is charged to <b>{}</b>: {}</p>\n",
                            escaped(note.charged), escaped(note.text));
    }
    const Exhibit& shown = result.exhibit;
    return html + answerTable(result.answers) + "<div class=\"pictures\">" +
           figure(shown.expected, "Expected") + figure(shown.actual, "Actual") +
           figure(shown.difference, "Difference",
                  R"(: <i class="lacking">missing or too dark</i>, )"
                  R"(<i class="surplus">extra or too bright</i>)") +
           "</div><div class=\"listings\">" + listing("Events sent", shown.steps) +
           listing("Console", result.transcript) + "</div></details>\n";
}

/// A result's place in the table of all.
std::string cell(const Result& result, const Sheet& sheet, std::size_t row, std::size_t column) {
    std::string text(result.verdict == Verdict::Look ? "look" : nameOf(result.verdict));
    if (const auto points = rulingOn(result, sheet)) {
        text += fmt::format(" → {:g}", *points);
    } else if (isPlainPass(result)) {
        return R"(<td class="pass">pass</td>)";
    }
    const std::string& obstacle = sheet.preparation.obstacle;
    return fmt::format(
        R"(<td class="{}"><a href="#{}" title="{}">{}</a></td>)", classOf(result.verdict),
        obstacle.empty() ? fmt::format("c{}-{}", row, column) : fmt::format("s{}", row),
        escaped(obstacle + result.hint), text);
}

bool hasSection(const Sheet& sheet) {
    return sheet.score || !std::ranges::all_of(sheet.results, isPlainPass);
}

std::string overview(const Lab& lab, std::span<const Sheet> sheets) {
    std::string html = R"(<div class="scroll" id="all"><table><tr><th>Name</th><th>Result</th>)";
    html += sheets[0].score ? "<th>Points</th>" : "";
    for (const Check& check : lab.checks) {
        html += fmt::format(R"(<th title="{}">{}</th>)", escaped(check.title), escaped(check.name));
    }
    html += "</tr>\n";
    for (std::size_t row = 0; row < sheets.size(); ++row) {
        const Sheet& sheet = sheets[row];
        const std::string name = escaped(sheet.name);
        html += fmt::format(
            "<tr><th>{}</th><td>{}</td>",
            hasSection(sheet) ? fmt::format(R"(<a href="#s{}">{}</a>)", row, name) : name,
            badge(sheet.verdict()));
        if (sheet.score) {
            html += fmt::format("<td>{:g}{}</td>", sheet.score->points,
                                sheet.score->undecided > 0 ? " + ?" : "");
        }
        for (std::size_t column = 0; column < sheet.results.size(); ++column) {
            html += cell(sheet.results[column], sheet, row, column);
        }
        html += "</tr>\n";
    }
    return html + "</table></div>\n";
}

std::string pointsOf(const Score& score) {
    std::string text = fmt::format("Points: <b>{:g}</b>", score.points);
    text += score.points <= score.most ? fmt::format(" of {:g}", score.most) : "";
    text += score.oral ? fmt::format(", with {:g} for the oral part.", *score.oral)
                       : ", without the oral part.";
    text += score.undecided > 0
                ? fmt::format(" Results that wait for the grader's ruling: {}.", score.undecided)
                : "";
    return "<p>" + text + "</p>\n";
}

/// What stands below the name on both pages.
std::string introduction(const Sheet& sheet) {
    const Preparation& made = sheet.preparation;
    const auto line = [](std::string_view label, const std::string& text) {
        return text.empty() ? ""
                            : fmt::format("<p class=\"summary\">{}{}</p>\n", label, escaped(text));
    };
    std::string html = line("", made.obstacle.empty() ? summaryOf(sheet) : "") +
                       line("Settings: ", sheet.settings) +
                       line("Program: ", made.method.empty() ? "" : made.method + ".") +
                       line("Help given: ", fmt::format("{}", fmt::join(made.help, " ")));
    html += sheet.score ? pointsOf(*sheet.score) : "";
    if (!made.obstacle.empty()) {
        html +=
            fmt::format("<p class=\"hint unchecked obstacle\">{}</p>\n", escaped(made.obstacle));
    }
    return html +
           (made.log.empty() ? "" : sourceListing("What the failed build printed", made.log));
}

std::string cards(const Sheet& sheet, std::size_t row, bool showsPasses) {
    std::string html;
    for (std::size_t column = 0; column < sheet.results.size(); ++column) {
        const Result& result = sheet.results[column];
        if (sheet.preparation.obstacle.empty() &&
            (showsPasses || !isPlainPass(result) || rulingOn(result, sheet))) {
            html += card(result, sheet, fmt::format("c{}-{}", row, column));
        }
    }
    return html;
}

std::string questionCard(const irg::Question& question, std::string_view aside) {
    std::string html = fmt::format(
        R"(<details class="question"><summary><b>{}</b><span class="title">{}</span>)"
        "<small>{}</small></summary>\n",
        escaped(question.number), escaped(question.text.empty() ? question.topic : question.text),
        escaped(aside));
    for (const irg::Paragraph& paragraph : question.answer) {
        using enum irg::Paragraph::Kind;
        html += fmt::format("<{0}{1}>{2}</{0}>\n", paragraph.kind == Formula ? "pre" : "p",
                            paragraph.kind == ListItem ? " class=\"item\"" : "",
                            escaped(paragraph.text));
    }
    return html + "</details>\n";
}

std::string questionsOnFailures(const Sheet& sheet, std::span<const irg::Question> questions) {
    std::string html;
    for (const irg::Question& question : questions) {
        std::vector<std::string> checks;
        for (const Result& result : sheet.results) {
            const auto isThis = [&](const std::string& number) { return question.goesBy(number); };
            if (result.verdict == Verdict::Fail &&
                std::ranges::any_of(result.check->questions, isThis)) {
                checks.push_back(result.check->name);
            }
        }
        html += checks.empty() ? ""
                               : questionCard(question, fmt::format("{}", fmt::join(checks, ", ")));
    }
    return html.empty() ? "" : "<h3>Ask first</h3>\n" + html + "<h3>Checks</h3>\n";
}

std::string section(const Sheet& sheet, std::size_t row, bool isOneOfMany,
                    std::span<const irg::Question> questions) {
    std::string links = isOneOfMany ? R"( <a href="#all">all results</a>)" : "";
    links += sheet.page.empty()
                 ? ""
                 : fmt::format(R"( <a href="{}">the student's page</a>)", linkTo(sheet.page));
    std::string html = fmt::format("<h2 id=\"s{}\">{}{}</h2>\n", row, escaped(sheet.name), links) +
                       introduction(sheet) + questionsOnFailures(sheet, questions) +
                       cards(sheet, row, !isOneOfMany);
    html += sheet.preparation.sources.empty() ? "" : "<h3>Source</h3>\n";
    for (const Listing& source : sheet.preparation.sources) {
        html += sourceListing(source.name, source.text);
    }
    return html;
}

std::string oralPart(std::span<const irg::Question> questions) {
    std::string html =
        "<h2>Questions for the oral part</h2>\n"
        "<p class=\"summary\">The manual has their full wording. Open one for our answer.</p>\n";
    for (const irg::Question& question : questions) {
        html += questionCard(question, question.source);
    }
    return questions.empty() ? "" : html;
}

}  // namespace

std::string htmlOf(const Lab& lab, std::span<const Sheet> sheets,
                   std::span<const irg::Question> questions) {
    const bool isBatch = sheets.size() > 1;
    std::string html = isBatch ? overview(lab, sheets) : "";
    for (std::size_t row = 0; row < sheets.size(); ++row) {
        if (!isBatch || hasSection(sheets[row])) {
            html += section(sheets[row], row, isBatch, questions);
        }
    }
    return page(lab.title, html + oralPart(questions));
}

std::string studentPageOf(const Lab& lab, const Sheet& sheet) {
    return page(lab.title, fmt::format("<h2>{}</h2>\n", escaped(sheet.name)) + introduction(sheet) +
                               cards(sheet, 0, true));
}

}  // namespace check
