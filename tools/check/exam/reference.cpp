#include "reference.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "events/script_writer.hpp"
#include "files/scratch_folder.hpp"
#include "files/this_program.hpp"
#include "image/image_file.hpp"
#include "system/process.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

namespace check {
namespace {

using Command = std::vector<std::string>;

std::string editedInput(const Check& check, const Allowance& allowance) {
    const irg::TextFile file = irg::TextFile::read(check.input);
    const auto firstWord = [](std::string_view line) { return irg::takeWord(line); };
    std::string text;
    for (std::string_view line : irg::splitAt(file.text(), '\n')) {
        for (const std::string& replacement : allowance.inputLines) {
            line = firstWord(replacement) == firstWord(line) ? replacement : line;
        }
        text += fmt::format("{}\n", line);
    }
    return text;
}

std::string run(const Command& command, const irg::ScratchFolder& workspace,
                const std::string& input) {
    // One rasteriser thread starts sooner, and our pictures are small.
    irg::Process lab({.command = command,
                      .environment = {{"DISPLAY", ""}, {"LP_NUM_THREADS", "0"}},
                      .folder = workspace.path()});
    lab.type(input);
    lab.endInput();
    if (lab.wait(std::chrono::minutes(2)) != 0) {
        throw std::runtime_error(
            fmt::format("our own lab failed on this check: {}", irg::trim(lab.errors())));
    }
    return lab.output();
}

std::vector<Observation> picturesOf(Command command, const Recipe& recipe,
                                    const irg::ScratchFolder& workspace) {
    irg::Script script = recipe.script;
    std::vector<std::string> shots;
    for (irg::Event& event : script) {
        if (auto* shot = std::get_if<irg::Shot>(&event)) {
            shot->file = shots.emplace_back(fmt::format("{}.ppm", shots.size()));
        }
    }
    script.pop_back();  // --out takes the last
    command.insert(
        command.end(),
        {"--size", fmt::format("{}x{}", recipe.size.width, recipe.size.height), "--script",
         workspace.write("events", irg::writeScript(script)), "--out", shots.back()});
    run(command, workspace, "");
    std::vector<Observation> pictures;
    for (const std::string& shot : shots) {
        pictures.push_back({irg::readPpm(workspace.path() / shot)});
    }
    return pictures;
}

/// Each answer is what a run prints beyond the run before it, which had less input.
std::vector<Observation> answersOf(const Command& command, const Check& check,
                                   const irg::ScratchFolder& workspace) {
    std::vector<Observation> answers;
    std::string input;
    std::size_t printed = 0;
    for (const Step& step : check.steps) {
        if (const auto line = lineOf(step)) {
            input += *line;
        } else {
            const std::string output = run(command, workspace, input);
            answers.push_back({.output = output.substr(std::exchange(printed, output.size()))});
        }
    }
    return answers;
}

}  // namespace

std::optional<std::string> lineOf(const Step& step) {
    if (const auto* point = std::get_if<Point>(&step)) {
        return fmt::format("{}\n", fmt::join(point->coordinates, " "));
    }
    const auto* typed = std::get_if<Typed>(&step);
    return typed != nullptr ? std::optional(typed->text + "\n") : std::nullopt;
}

Recipe::Recipe(const Check& of, const Allowance& under, irg::Size window)
    : check(&of), allowance(&under), size(window), options(under.options), script(under.events) {
    for (const Step& step : of.steps) {
        const auto* event = std::get_if<irg::Event>(&step);
        script.push_back(event != nullptr ? *event : irg::Shot{});
    }
    for (irg::Event& event : script) {
        event = scaled(event, size);
    }
}

Observation Reference::observation(const Recipe& recipe, std::size_t index) {
    const Check& check = *recipe.check;
    const std::string key = fmt::format(
        "{} {} {}x{} {} {}", check.name, fmt::ptr(recipe.allowance), recipe.size.width,
        recipe.size.height, fmt::join(recipe.options, " "), irg::writeScript(recipe.script));
    if (const std::lock_guard lock(mutex_); known_.contains(key)) {
        return known_[key].at(index);
    }
    const irg::ScratchFolder workspace;
    Command command = lab_.command;
    command[0] = (irg::thisProgram().parent_path().parent_path() / "bin" / command[0]).string();
    if (!check.input.empty()) {
        command.push_back(workspace.write("input" + check.input.extension().string(),
                                          editedInput(check, *recipe.allowance)));
    }
    command.insert(command.end(), recipe.options.begin(), recipe.options.end());
    command.insert(command.begin(), launcher_.begin(), launcher_.end());
    std::vector<Observation> all = lab_.hasWindow ? picturesOf(command, recipe, workspace)
                                                  : answersOf(command, check, workspace);
    constexpr std::size_t mostRuns = 100;  // some 400 MB of pictures
    const std::lock_guard lock(mutex_);
    if (known_.size() >= mostRuns) {
        known_.clear();
    }
    return known_.insert_or_assign(key, std::move(all)).first->second.at(index);
}

}  // namespace check
