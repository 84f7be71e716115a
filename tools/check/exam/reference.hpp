// What a right program shows at each expectation of a check: our own lab, run off-screen.
#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "../input/checks.hpp"

namespace check {

/// What the step types on a console, in the usual form; nothing if it types nothing.
std::optional<std::string> lineOf(const Step& step);

/// How to run our lab for a check.
struct Recipe {
    /// For a window that starts at `window`.
    Recipe(const Check& of, const Allowance& under, irg::Size window);

    const Check* check;
    const Allowance* allowance;
    irg::Size size;
    std::vector<std::string> options;
    irg::Script script;  ///< with a Shot for each expectation
};

/// Remembers its answers, since most programs of a batch have the same size. Threads may share it.
class Reference {
public:
    /// `launcher` is put before the command of our lab.
    explicit Reference(const Lab& lab, std::vector<std::string> launcher = {})
        : lab_(lab), launcher_(std::move(launcher)) {}

    /// At the expectation with this number. Throws std::runtime_error if our lab fails.
    Observation observation(const Recipe& recipe, std::size_t index);

private:
    const Lab& lab_;
    std::vector<std::string> launcher_;
    std::mutex mutex_;
    std::map<std::string, std::vector<Observation>> known_;
};

}  // namespace check
