#include "exercise.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <stdexcept>

#include "files/data_path.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

#include "prose.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;

Definition ours(const std::string& text, const std::string& function) {
    const auto found = findDefinition(text, function);
    if (!found) {
        throw std::logic_error("course.txt names " + function + ", which its blank lacks");
    }
    return *found;
}

/// What the header says above the function's declaration.
std::string contractOf(const Task& task, const std::string& function) {
    const fs::path header = (irg::dataPath("learn/source") / task.source).replace_extension("hpp");
    const std::string text = fs::exists(header) ? textOf(header) : "";
    const std::string name = " " + function.substr(function.rfind(':') + 1) + "(";
    std::string comment;
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        if (irg::trim(line).starts_with("///")) {
            comment += std::string(irg::trim(line)) + "\n";
        } else if (codeOf(line).find(name) != std::string::npos) {
            return comment;
        } else {
            comment.clear();
        }
    }
    return "";
}

std::string commentFor(const Task& task, bool isItsStart) {
    return isItsStart ? fmt::format("// TASK {} ({})\n{}", task.name, task.cited(),
                                    wrapped(task.statement, "// "))
                      : fmt::format("// Part of the task {}.\n", task.name);
}

/// For a body with no spaces.
bool isBlankShader(std::string_view code) {
    return code.starts_with("{returnunwritten(") || code.starts_with("{unwritten(");
}

std::string withLineEndsOf(std::string_view model, const std::string& text) {
    const std::string_view end = model.find("\r\n") == std::string_view::npos ? "\n" : "\r\n";
    std::string changed;
    for (const char character : text) {
        changed += character == '\n' ? end : std::string_view(&character, 1);
    }
    return changed;
}

}  // namespace

std::string textOf(const fs::path& file) {
    std::string text(irg::TextFile::read(file).text());
    std::erase(text, '\r');
    return text;
}

std::string lessonOf(const Task& task) {
    return textOf(irg::dataPath("learn/source") / task.source);
}

fs::path blankFileOf(const std::string& file) {
    const fs::path program = irg::dataPath("learn/blanks/programs") / file;
    return fs::exists(program) ? program : irg::dataPath("learn/blanks/functions") / file;
}

std::string exerciseOf(const Week& week, const std::string& file) {
    std::string text = textOf(blankFileOf(file));
    for (const Task& task : week.tasks) {
        if (task.functions.empty() && std::ranges::count(task.files(), file) > 0) {
            text.insert(0, commentFor(task, file == task.file));
        }
    }
    for (const auto& [function, first] : week.functionsIn(file)) {
        std::string comment;
        for (const Task& task : week.tasks) {
            if (task.file == file && std::ranges::count(task.functions, function) > 0) {
                comment += commentFor(task, function == task.functions.front());
            }
        }
        if (first->isShader()) {  // its file has the contract
            return comment + "\n" + text;
        }
        text.insert(ours(text, function).signature, comment + contractOf(*first, function));
    }
    return text;
}

std::optional<Definition> findDefinition(std::string_view text, const Task& task,
                                         const std::string& function) {
    const std::string blank = textOf(blankFileOf(task.file));
    return findDefinition(text, function, ours(blank, function).headIn(blank));
}

Blank blankOf(const Week& week, const Task& task, const std::string& function) {
    const std::string text = exerciseOf(week, task);
    const Definition at = ours(text, function);
    return {text.substr(at.comment, at.signature - at.comment), at.headIn(text), at.bodyIn(text)};
}

std::string withBlank(std::string text, const Week& week, const Task& task,
                      const std::string& function) {
    const Blank blank = blankOf(week, task, function);
    if (const auto at = findDefinition(text, task, function)) {
        const std::size_t end = at->end - (text[at->end - 1] == '\r' ? 1 : 0);
        return text.replace(at->signature, end - at->signature,
                            withLineEndsOf(text, blank.head + blank.body));
    }
    // The brace that closes the namespace is the last before main(), or else the last of all.
    const auto main = findDefinition(text, "main");
    const std::size_t last = codeOf(text).rfind('}', main ? main->signature : std::string::npos);
    return text.insert(std::min(last, text.size()),
                       withLineEndsOf(text, blank.comment + blank.head + blank.body + "\n\n"));
}

std::string workOn(const Task& task, const std::function<std::string(const std::string&)>& read) {
    const Week& week = *choose(task.name).week;
    const auto functions = week.functionsIn(task.file);
    const std::string text = read(task.file);
    std::string work;
    bool isBegun = false;
    for (const std::string& file : task.functions.empty() ? task.files() : task.moreFiles) {
        isBegun = isBegun || essenceOf(read(file)) != essenceOf(exerciseOf(week, file));
        work += read(file);
    }
    for (const std::string& function : task.functions) {
        // An earlier task may have begun the function that this one extends.
        const bool isOwn = std::ranges::count(functions, std::pair(function, &task)) > 0;
        const auto found = findDefinition(text, task, function);
        if (!found) {  // only the linker can tell whether it is there in another form
            return text + "\n";
        }
        for (const Definition& copy : definitionsOf(text, function)) {  // an #if may choose one
            if (essenceOf(copy.headIn(text)) == essenceOf(found->headIn(text))) {
                const std::string code = essenceOf(copy.bodyIn(text));
                isBegun = isBegun || (isOwn && code != "{}" && code != "{irg::unwritten();}" &&
                                      !isBlankShader(code));
                work += copy.bodyIn(text);
            }
        }
    }
    return isBegun ? work : "";
}

std::string excerptOf(const Task& task, const std::vector<std::string>& functions) {
    const std::string lesson = lessonOf(task);
    std::map<std::size_t, std::string> parts;
    for (const std::string& function : functions) {
        for (const Definition& at : definitionsOf(lesson, function)) {
            parts[at.comment] = lesson.substr(at.comment, at.end - at.comment) + "\n\n";
        }
    }
    std::string excerpt;
    for (const auto& part : parts) {
        excerpt += part.second;
    }
    return excerpt;
}

std::string solutionOf(const Task& task) {
    std::vector<std::string> functions = task.helpers;
    functions.insert(functions.end(), task.functions.begin(), task.functions.end());
    std::string text = excerptOf(task, functions);
    for (const std::string& file : functions.empty() ? task.files() : std::vector<std::string>()) {
        text += fmt::format("// {}\n{}\n", file, textOf(irg::dataPath("learn/source") / file));
    }
    return text;
}

}  // namespace learn
