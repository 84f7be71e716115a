// The options of a program that computes its picture on a Painter.
#pragma once

#include <vector>

#include "cli/option.hpp"
#include "events/binding.hpp"
#include "painter/engine.hpp"
#include "painter/painter.hpp"

namespace irg {

/// The key that changes from one engine to the other.
inline Binding engineKey(const Key& key, std::string help, Engine& engine) {
    Binding row = onPress(key, std::move(help), [&engine] {
        engine = engine == Engine::Fast ? Engine::Reference : Engine::Fast;
    });
    row.choosesEngine = true;
    return row;
}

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
