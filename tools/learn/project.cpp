#include "project.hpp"

#include <algorithm>
#include <cctype>
#include <stdexcept>

#include "files/data_path.hpp"
#include "text/words.hpp"

#include "definitions.hpp"
#include "exercise.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;

std::string folderOf(const fs::path& file) {
    return file.parent_path().generic_string();
}

std::string givenName(const std::string& source) {
    return std::string(Project::given) + source;
}

/// Empty if we have no such file. Those in export/ stand for what the first release included.
fs::path ourFile(const std::string& source) {
    for (const char* folder : {"learn/source", "learn/export"}) {
        if (fs::path file = irg::dataPath(folder) / source; fs::is_regular_file(file)) {
            return file;
        }
    }
    return {};
}

/// "irg::ObjectModel::bounds() const" is defined as ObjectModel::bounds.
std::string definedAs(std::string symbol) {
    symbol.resize(std::min(symbol.find_first_of("(["), symbol.size()));
    while (symbol.find("::") != none && std::islower(static_cast<unsigned char>(symbol[0])) != 0) {
        symbol.erase(0, symbol.find("::") + 2);
    }
    return symbol;
}

/// Whether our text defines a function that another file can call.
bool hasPublicFunction(std::string text) {
    if (const std::size_t start = text.find("namespace {"); start != none) {
        text.erase(start, text.find("}  // namespace\n", start) - start);
    }
    return codeOf(text).find('(') != none;
}

}  // namespace

Project::Project(const Folder& folder, const Week& week)
    : folder_(folder), week_(week), compiler_(folder.root()) {
    compiler_.prepare();
}

Judge& Project::judgeOf(const Week& week) {
    return judges_.try_emplace(&week, folder_, week).first->second;
}

bool Project::passes(const Week& week, const Task& task) {
    if (!passes_.contains(&task)) {
        passes_[&task] = judgeOf(week).judge(task).result == Result::Passed;
    }
    return passes_[&task];
}

/// Those that the text itself defines, and not a header.
std::map<std::string, Symbol> Project::symbolsOf(const Task& task, const std::string& text) const {
    if (text.empty()) {
        return {};
    }
    auto symbols =
        compiler_.compile(task.file, text, {headerFolderOf(task), folderOf(task.file)}).defined;
    std::erase_if(symbols,
                  [&](const auto& symbol) { return !symbol.second.place.starts_with(task.file); });
    return symbols;
}

std::set<std::string> Project::addProgram(const Task& task) {
    Builder& builder = judgeOf(week_).builder();
    builder.build(Host::RealGlut, &task);
    std::map<std::string, File> own;
    for (const Unit* unit : builder.unitsFor(&task)) {
        if (unit->task == nullptr) {
            own[unit->file] = {unit->original, givenName(folderOf(unit->file))};
        }
    }
    taken_.clear();
    defined_.clear();
    for (const Task& part : week_.tasks) {
        if (part.isShader() || folderOf(part.file) != folderOf(task.file)) {
            continue;  // it is for another of the week's programs
        }
        if (const std::string error = builder.errorOf(part); !error.empty()) {
            throw std::runtime_error(part.name + " does not compile, so nothing is exported.\n" +
                                     error);
        }
        for (const std::string& file : part.files()) {
            own[file] = {folder_.read(week_, file), givenName(folderOf(part.source))};
        }
        for (const auto& symbol : symbolsOf(part, part.isProgram() ? "" : own[part.file].text)) {
            defined_.insert(symbol.first);
        }
    }
    for (const auto& [name, file] : own) {
        take(name, file);
    }
    return taken_;
}

void Project::take(const std::string& name, const File& file) {
    if (!taken_.insert(name).second) {
        return;
    }
    files_[name] = file;
    if (codeOf(file.text).find("fmt::") != none) {
        takeIncluded("fmt/format.h", file, folderOf(name));
    }
    for (std::string_view line : irg::splitAt(file.text, '\n')) {
        line = irg::trim(line);
        if (const std::size_t start = line.find_first_of("\"<") + 1;
            start > 0 && essenceOf(line).starts_with("#include")) {
            takeIncluded(std::string(line.substr(start, line.find_first_of("\">", start) - start)),
                         file, folderOf(name));
        }
    }
}

/// Takes the header, if it is ours or the student's, with the .cpp file of its name.
void Project::takeIncluded(const std::string& name, const File& includer,
                           const std::string& folder) {
    for (const std::string& place :
         {folder, includer.headers, givenName("common"), givenName("")}) {
        const std::string header = (fs::path(place) / name).lexically_normal().generic_string();
        const std::string code = fs::path(header).replace_extension("cpp").generic_string();
        if (header.starts_with(given) && !ourFile(header.substr(given.size())).empty()) {
            take(header, {textOf(ourFile(header.substr(given.size())))});
            takeGiven(code.substr(given.size()));
            if (header == givenName("common/linalg/linalg.hpp")) {
                takeGiven("common/linalg/parse.cpp");  // which has no header of its own
            }
            return;
        }
        if (!place.empty() && !ownName(header, folder_.root()).empty()) {
            for (const std::string& file : {header, code}) {
                if (fs::exists(folder_.root() / file)) {
                    take(file, {textOf(folder_.root() / file), includer.headers});
                }
            }
            return;
        }
    }
}

/// Takes what the student has of this file of ours, and from us only the functions that are left.
void Project::takeGiven(const std::string& source) {
    if (ourFile(source).empty() || !taken_.insert("for " + source).second) {
        return;
    }
    for (const Task& task : week_.tasks) {
        if (task.isProgram() && std::ranges::count(task.files(), source) > 0) {
            return;
        }
    }
    const bool hasBlank = fs::exists(blankFileOf(source));
    std::string text = textOf(hasBlank ? blankFileOf(source) : ourFile(source));
    for (auto number = &week_ - course().data(); number >= 0; --number) {
        const Week* week = &course()[number];
        const auto task = std::ranges::find(week->tasks, source, &Task::source);
        if (task != week->tasks.end()) {
            removeWhatIsIn(
                *task, week == &week_ ? folder_.read(week_, task->file) : takeEarlier(*week, *task),
                text);
        }
    }
    if (hasPublicFunction(text)) {
        take(givenName(source), {text, givenName(folderOf(source))});
    }
}

void Project::removeWhatIsIn(const Task& first, const std::string& own, std::string& ours) const {
    std::set<std::string> names;
    for (const auto& symbol : symbolsOf(first, own)) {
        names.insert(definedAs(symbol.first));
    }
    for (const std::string& name : names) {
        for (const Definition& overload : definitionsOf(own, name)) {
            remove(ours, findDefinition(ours, name, overload.headIn(own)));
        }
    }
}

/// Takes a file of an earlier week, without the tasks that do not pass. Returns what is left.
std::string Project::takeEarlier(const Week& week, const Task& first) {
    std::string text = folder_.read(week, first.file);
    bool hasAny = false;
    for (const auto& [function, task] : week.functionsIn(first.file)) {
        if (passes(week, *task)) {
            hasAny = true;
        } else {
            remove(text, findDefinition(text, *task, function));
        }
    }
    const auto symbols = symbolsOf(first, hasAny ? text : "");
    for (const auto& [name, symbol] : symbols) {
        // The first release put the same given functions into the files of several weeks.
        if (defined_.contains(name) && findDefinition(lessonOf(first), definedAs(name))) {
            remove(text, findDefinition(text, definedAs(name)));
        } else if (defined_.contains(name) && !symbol.isInline) {
            throw std::runtime_error(symbol.place + ": another week's file defines " + name +
                                     " too; rename one of them");
        }
    }
    for (const auto& symbol : symbols) {
        defined_.insert(symbol.first);
    }
    if (symbols.empty()) {
        return "";
    }
    take(first.file, {text, givenName(folderOf(first.source))});
    return text;
}

}  // namespace learn
