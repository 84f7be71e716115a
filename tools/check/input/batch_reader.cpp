#include "batch_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "text/words.hpp"

#include "names.hpp"
#include "raw_lines.hpp"

namespace check {
namespace {

constexpr std::string_view filePlaceholder = "{file}";
constexpr std::string_view taskPlaceholder = "{task}";

/// Returns whether there was any.
bool replaceAll(std::string& text, std::string_view old, std::string_view fresh) {
    bool isFound = false;
    for (std::size_t at = text.find(old); at != std::string::npos;
         at = text.find(old, at + fresh.size())) {
        text.replace(at, old.size(), fresh);
        isFound = true;
    }
    return isFound;
}

/// As in a shell, a comment starts at a # that starts a word outside quotes.
std::string_view withoutComment(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '#' && (at == 0 || text[at - 1] == ' ' || text[at - 1] == '\t' ||
                                text.substr(0, at).ends_with("\u00a0"))) {
            return irg::trim(text.substr(0, at));
        }
        if (text[at] == '"' || text[at] == '\'') {
            const std::size_t closing = text.find(text[at], at + 1);
            at = closing == std::string::npos ? at : closing;
        }
    }
    return irg::trim(text);
}

/// Where the name ends. A colon may also be part of it, as in "Tue 10:15" or in a quoted cell.
std::size_t separatorIn(std::string_view text) {
    const std::size_t start = text.starts_with('"') ? text.find("\"\t") + 1 : 0;
    const std::size_t tab = withoutComment(text).find('\t', start);
    const auto isDigit = [&](std::size_t at) {
        return at < text.size() && text[at] >= '0' && text[at] <= '9';
    };
    std::size_t colon = text.find(':', start);
    while (colon < tab && isDigit(colon - 1) && isDigit(colon + 1)) {
        colon = text.find(':', colon + 1);
    }
    if (colon == std::string::npos || tab == std::string::npos) {
        return std::min(colon, tab) == std::string::npos ? text.find(':') : std::min(colon, tab);
    }
    if (tab < colon) {  // tabs may line the colons up
        return irg::trim(text.substr(tab, colon - tab)).empty() ? colon : tab;
    }
    return text.find_first_of(" \t./~\"'", colon) == colon + 1 ? colon : tab;
}

/// A spreadsheet may put quotes around a cell, and then doubles those inside it.
std::string cellText(std::string_view cell) {
    cell = irg::trim(cell);
    if (cell.size() < 2 || !cell.starts_with('"') || !cell.ends_with('"')) {
        return std::string(cell);
    }
    std::string inner(cell.substr(1, cell.size() - 2));
    std::string single = inner;
    replaceAll(single, "\"\"", "");
    if (single.find('"') != std::string::npos) {
        return std::string(cell);  // "my program" "{file}"
    }
    replaceAll(inner, "\"\"", "\"");
    return inner;
}

/// Returns false if the line is no setting.
bool readSetting(const irg::Line& line, std::vector<Submission>& batch) {
    std::string_view rest = line.text;
    const std::string_view name = irg::takeWord(rest);
    Settings unused;
    const std::vector<irg::Option> options =
        optionsFor(batch.empty() ? unused : batch.back().settings);
    const auto option = std::ranges::find(options, name, &irg::Option::name);
    if (option == options.end()) {
        return false;
    }
    if (batch.empty()) {
        line.fail("a setting belongs below the line of its program");
    }
    std::vector<std::string> values;
    while (values.size() + 1 < irg::countWords(option->values)) {
        values.emplace_back(irg::takeWord(rest));
    }
    values.emplace_back(irg::withoutQuotes(irg::trim(rest)));
    if (irg::trim(rest).empty()) {
        line.fail(fmt::format("expected '{} {}'", name, option->values));
    }
    try {
        option->take(values);
    } catch (const irg::UsageError& error) {
        line.fail(fmt::format("{}: {}", name, error.what()));
    }
    return true;
}

}  // namespace

std::vector<std::string> Submission::commandFor(const std::string& input, std::size_t task) const {
    bool isPlaced =
        !settings.file.empty() || std::ranges::any_of(settings.input, [](const std::string& line) {
            return line.find(filePlaceholder) != std::string::npos;
        });
    if (!shellCommand.empty()) {
        // The path reaches the shell as an argument, so nothing in it is ever read as a command.
        std::string script = shellCommand;
        replaceAll(script, taskPlaceholder, settings.wordFor(task));
        for (const std::string_view quote : {"\"", "'", ""}) {
            isPlaced |= replaceAll(script, fmt::format("{0}{1}{0}", quote, filePlaceholder),
                                   input.empty() ? "" : "\"$1\"");
        }
        if (task < programs.size()) {
            replaceAll(script, "{program}", programs[task]);
        }
        return {"sh", "-c", isPlaced || input.empty() ? script : script + " \"$1\"", "sh", input};
    }
    std::vector<std::string> words = command;
    for (std::string& word : words) {
        replaceAll(word, taskPlaceholder, settings.wordFor(task));
    }
    if (input.empty()) {
        words.erase(std::remove(words.begin() + 1, words.end(), filePlaceholder), words.end());
        return words;
    }
    for (std::string& word : words) {
        isPlaced |= replaceAll(word, filePlaceholder, input);
    }
    if (!isPlaced) {
        words.push_back(input);
    }
    return words;
}

std::vector<std::string> Submission::inputFor(const std::string& input, std::size_t task) const {
    std::vector<std::string> lines = settings.input;
    for (std::string& line : lines) {
        replaceAll(line, taskPlaceholder, settings.wordFor(task));
        replaceAll(line, filePlaceholder, input);
    }
    return lines;
}

/// `students` is null for a batch.
static std::vector<Submission> readList(const irg::TextFile& file,
                                        const std::filesystem::path& folder,
                                        const Settings& defaults,
                                        const std::set<std::string>* students) {
    std::vector<Submission> batch;
    file.refuseForeignFormats("a list of names and commands");
    for (const irg::Line& raw : rawLinesOf(file)) {
        const std::string_view whole = irg::trim(raw.text);
        const irg::Line line{withoutComment(whole), raw.where};
        requireUtf8(line);
        if (line.text.empty() || readSetting(line, batch)) {
            continue;
        }
        const std::size_t end = separatorIn(whole);
        Submission submission{
            .name = cellText(end == std::string::npos ? line.text : whole.substr(0, end)),
            .shellCommand =
                end == std::string::npos ? "" : cellText(withoutComment(whole.substr(end + 1))),
            .folder = folder,
            .settings = defaults};
        requireUtf8({submission.name + submission.shellCommand, raw.where});
        submission.name = students != nullptr ? plainName(submission.name) : submission.name;
        if (students != nullptr && !students->contains(submission.name)) {
            line.fail(fmt::format(
                "there is no submission called {}; expected a student's name or a setting",
                irg::inQuotes(submission.name)));
        }
        if (students == nullptr && (submission.name.empty() || submission.shellCommand.empty())) {
            line.fail(fmt::format("got {}; expected a name, a colon or a tab, and a command",
                                  irg::inQuotes(line.text)));
        }
        if (std::ranges::count(batch, submission.name, &Submission::name) > 0) {
            line.fail(fmt::format("{} is listed twice; expected a name for each program",
                                  irg::inQuotes(submission.name)));
        }
        batch.push_back(submission);
    }
    return batch;
}

std::vector<Submission> readSettings(const irg::TextFile& file,
                                     const std::set<std::string>& students,
                                     const Settings& defaults) {
    return readList(file, {}, defaults, &students);
}

std::vector<Submission> readBatch(const irg::TextFile& file, const std::filesystem::path& folder,
                                  const Settings& defaults) {
    std::vector<Submission> batch = readList(file, folder, defaults, nullptr);
    if (batch.empty()) {
        file.fail("the list is empty; expected lines such as 'Ana: ana/lab3'");
    }
    return batch;
}

}  // namespace check
