// The options of a program that computes its picture on a Painter.
#pragma once

#include <vector>

#include "cli/option.hpp"
#include "painter/engine.hpp"
#include "painter/painter.hpp"

namespace irg {

/// The program's own options, followed by --engine and --threads.
inline std::vector<Option> withEngineOptions(std::vector<Option> options, Engine& engine,
                                             Painter& painter) {
    options.push_back(choiceOption(
        "--engine", "the fast code (the default), or the plain code of the lesson", engineNames,
        [&](std::size_t chosen) { engine = static_cast<Engine>(chosen); }));
    options.push_back(integerOption("--threads", "use at most this many (default: all cores)",
                                    {1, 4096}, [&](int count) { painter.setThreads(count); }));
    return options;
}

}  // namespace irg
