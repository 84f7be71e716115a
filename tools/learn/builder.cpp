#include "builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "system/all_cores.hpp"

#include "complaints.hpp"
#include "definitions.hpp"
#include "exercise.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;

bool isPartOf(const Unit& unit, const Task* program) {
    return !unit.isProgram() ||
           (program != nullptr && std::ranges::count(program->files(), unit.file) > 0);
}

/// Whether it has something that the others need and lack.
bool isNeeded(const Unit& unit, const std::vector<Unit*>& others) {
    return std::ranges::any_of(unit.object.defined, [&](const auto& symbol) {
        const auto needs = [&](const Unit* u) { return u->object.needed.contains(symbol.first); };
        const auto has = [&](const Unit* u) { return u->object.defined.contains(symbol.first); };
        return std::ranges::any_of(others, needs) && std::ranges::none_of(others, has);
    });
}

/// The linker must take the first of two definitions, since the second is usually ours. So it would
/// not tell if both are the student's.
std::string clashBetween(const Unit& first, const Unit& second) {
    for (const auto& [name, one] : first.object.defined) {
        const auto found = second.object.defined.find(name);
        if (found == second.object.defined.end() || name.starts_with("__")) {  // the compiler's own
            continue;
        }
        const Symbol& other = found->second;
        if (!one.isInline || !other.isInline ||
            (one.place != other.place && !one.place.empty() && !other.place.empty())) {
            return fmt::format(
                "{} is defined in {} and again in {}. {}\n", name,
                one.place.empty() ? first.file : one.place,
                other.place.empty() ? second.file : other.place,
                !one.place.empty() && one.place == other.place
                    ? "Two files include that header, so write inline before it."
                    : "Rename one of them, or put each into a namespace { } with no name.");
        }
    }
    return "";
}

void refuseClashes(const std::vector<Unit*>& units) {
    for (Unit* unit : units) {
        if (const auto main = unit->object.defined.find("main");
            main != unit->object.defined.end() && !unit->isProgram()) {
            unit->errors[""] = fmt::format(
                "{}: This file must have no main(), since the program has one already. To try your "
                "code, print from it: a failed check shows what it printed.\n",
                main->second.place.empty() ? unit->file : main->second.place);
        }
    }
    for (Unit* unit : units) {
        for (Unit* other : units) {
            const bool areBothIn = !unit->errors.contains("") && !other->errors.contains("");
            if (const std::string clash =
                    unit != other && areBothIn ? clashBetween(*unit, *other) : "";
                !clash.empty()) {
                other->errors[""] = clash;
                // What is wrong in a program's files is no fault of the week's functions.
                if (unit->isProgram() == other->isProgram()) {
                    unit->errors[""] = clash;
                }
            }
        }
    }
}

}  // namespace

Builder::Builder(const Folder& folder, const Week& week)
    : folder_(folder), week_(week), compiler_(folder.root()) {
    for (const bool isProgram : {false, true}) {
        for (const Task* task : week.files()) {
            for (const std::string& file :
                 task->isProgram() == isProgram ? task->files() : Command()) {
                add(file, task);
            }
        }
    }
    for (const std::string& file : folder.sourcesIn(week.lab)) {
        add(file, nullptr);
    }
}

void Builder::add(const std::string& file, const Task* task) {
    if (task != nullptr && task->isShader()) {
        shaders_[file] = folder_.read(week_, file);
    } else if (file.ends_with(".cpp") && std::ranges::count(units_, file, &Unit::file) == 0) {
        const std::string text = folder_.read(week_, file);
        units_.push_back({file, task, text, text});
    }
}

std::string Builder::workOn(const Task& task) const {
    return learn::workOn(task, [&](const std::string& file) {
        return task.isShader() ? shaders_.at(file)
                               : std::ranges::find(units_, file, &Unit::file)->original;
    });
}

/// The task's function that has this line; empty if there is none.
std::string Builder::functionAt(const Unit& unit, std::size_t line) const {
    for (const auto& [function, task] : week_.functionsIn(unit.file)) {
        const auto at = findDefinition(unit.text, *task, function);
        if (at && lineAt(unit.text, at->signature) <= line && line <= lineAt(unit.text, at->end)) {
            return function;
        }
    }
    return "";
}

/// Blanks the function that the complaint is about. If there is none, the whole file goes.
void Builder::giveUpOn(Unit& unit, const std::string& complaint) const {
    const std::string error = firstErrorOf(complaint);
    const std::string named =
        hasBalancedBraces(unit.text) ? functionAt(unit, lineNamedIn(error, unit.file)) : "";
    unit.object = {};
    for (const auto& [function, task] : week_.functionsIn(unit.file)) {
        const Blank blank = blankOf(week_, *task, function);
        const auto at = findDefinition(unit.text, *task, function);
        const bool isUnbalanced = at && !hasBalancedBraces(at->bodyIn(unit.text));
        if (at && !unit.errors.contains(function) && (isUnbalanced || function == named)) {
            std::string stub = codeOf(blank.head);
            std::ranges::replace(stub, '\n', ' ');
            stub += task->isProgram() ? "{}" : "{ irg::unwritten(\"" + task->name + "\"); }";
            stub.append(lineAt(unit.text, at->end) - lineAt(unit.text, at->signature), '\n');
            unit.text.replace(at->signature, at->end - at->signature, stub);
            unit.errors[function] =
                (isUnbalanced ? "The braces of " + function + " do not pair up.\n" : "") + error;
            return;
        }
    }
    unit.errors[""] = error;
}

void Builder::compile(Unit& unit) const {
    const std::string own = fs::path(unit.file).parent_path().generic_string();
    const std::string ours = unit.task != nullptr ? headerFolderOf(*unit.task) : "headers/" + own;
    while (unit.object.file.empty() && !unit.errors.contains("")) {
        // Our checks are compiled with our headers. A program may have a model.hpp of its own.
        const Command folders = unit.isProgram() ? Command{own, ours} : Command{ours, own};
        unit.object = compiler_.compile(unit.file, unit.text, folders);
        if (unit.object.file.empty()) {
            giveUpOn(unit, unit.object.messages);
        }
    }
}

/// A file that is still blank needs no compiling, since the kit has it.
void Builder::compileAll(const Task* program) {
    compiler_.prepare();
    for (std::size_t known = 0; known < units_.size();) {
        known = units_.size();
        std::vector<Unit*> due;
        for (Unit& unit : units_) {
            const bool isBlank = unit.task != nullptr && !unit.isProgram() &&
                                 unit.text == exerciseOf(week_, unit.file);
            if (isPartOf(unit, program) && !isBlank) {
                due.push_back(&unit);
            }
        }
        irg::onAllCores(static_cast<int>(due.size()), [&](int i) { compile(*due[i]); });
        for (const Unit* unit : due) {  // a header outside the week may have a .cpp file too
            for (const fs::path header : unit->object.ownHeaders) {
                const std::string source =
                    ownName(fs::path(header).replace_extension("cpp"), folder_.root());
                add(source, nullptr);
            }
        }
    }
}

/// A file that the student has added is linked only if it is needed, so an old copy does no harm.
std::vector<Unit*> Builder::unitsFor(const Task* program) {
    compileAll(program);
    std::vector<Unit*> used;
    for (bool isGrowing = true; std::exchange(isGrowing, false);) {
        for (Unit& unit : units_) {
            if (!unit.object.file.empty() && std::ranges::count(used, &unit) == 0 &&
                (unit.task != nullptr ? isPartOf(unit, program) : isNeeded(unit, used))) {
                used.push_back(&unit);
                isGrowing = true;
            }
        }
    }
    refuseClashes(used);
    std::erase_if(used, [](const Unit* unit) { return unit->errors.contains(""); });
    return used;
}

fs::path Builder::build(Host host, const Task* program) {
    while (true) {
        const std::vector<Unit*> units = unitsFor(program);
        if (program != nullptr && !errorOf(*program).empty()) {
            return {};
        }
        Command objects;
        for (const Unit* unit : units) {
            objects.push_back(unit->object.file.string());
        }
        const Object linked = compiler_.link(objects, week_, host);
        if (!linked.file.empty()) {
            return linked.file;
        }
        const auto culprit = std::ranges::find_if(
            units, [&](const Unit* unit) { return lineNamedIn(linked.messages, unit->file) > 0; });
        if (culprit != units.end()) {
            giveUpOn(**culprit, linked.messages);
        } else if (program != nullptr) {
            std::ranges::find(units_, program->file, &Unit::file)->errors[""] =
                firstErrorOf(linked.messages);
        } else {
            throw std::runtime_error("cannot link " + week_.lab + ":\n" +
                                     firstErrorOf(linked.messages));
        }
    }
}

void Builder::buildOurs() const {
    const Object linked = compiler_.link({}, week_, Host::OurLab);
    if (linked.file.empty()) {
        throw std::runtime_error("cannot link " + week_.lab + ":\n" +
                                 firstErrorOf(linked.messages));
    }
    update(folder_.root() / ".irg/ours" / week_.lab, linked.file.string());
}

std::string Builder::errorOf(const Task& task) const {
    std::string error;
    for (const Unit& unit : units_) {
        for (const auto& [function, complaint] : unit.errors) {
            if (error.empty() && std::ranges::count(task.files(), unit.file) > 0 &&
                (function.empty() || std::ranges::count(task.functions, function) > 0)) {
                error = complaint;
            }
        }
    }
    for (const Unit& unit : units_) {  // a function may be undefined because its file has an error
        const bool mayBeNeeded = unit.task == nullptr || (task.isProgram() && !unit.isProgram());
        if (!error.empty() && mayBeNeeded && unit.errors.contains("")) {
            error.insert(0, unit.errors.at(""));
        }
    }
    return error;
}

/// A warning outside the tasks' functions goes with the file's first task.
std::string Builder::warningsOf(const Task& task) const {
    std::string shown;
    for (const Unit& unit : units_) {
        const Task* first = unit.task != nullptr ? unit.task : &week_.tasks.front();
        for (const std::string& warning : warningsIn(unit.object.messages)) {
            const std::string function = functionAt(unit, lineNamedIn(warning, unit.file));
            if (function.empty()
                    ? first == &task
                    : unit.file == task.file && std::ranges::count(task.functions, function) > 0) {
                shown += shown.size() < 1000 ? warning : "";
            }
        }
    }
    return shown;
}

}  // namespace learn
