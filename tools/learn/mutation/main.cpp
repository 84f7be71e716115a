// mutants NUMBER check TASK, or mutants NUMBER probe WEEK. The number 0 is the lesson itself.
#include <fmt/ranges.h>

#include <typeinfo>

#include "cli/command_line.hpp"
#include "system/program.hpp"
#include "text/words.hpp"

#include "probe.hpp"

int irgMutant = 0;

namespace learn {

void note(const Value& value, double slack) {
    fmt::print("{}", slack);
    for (const std::vector<double>& row : value.rows) {
        fmt::print(" {}", fmt::join(row, " "));
    }
    for (const char letter : value.words) {
        fmt::print(" {}", static_cast<int>(letter));
    }
    fmt::print("\n");
}

void noteOutcome(const std::function<Value()>& work) {
    try {
        note(work());
    } catch (const std::exception& error) {
        note(typeid(error).name());
    }
}

std::string damaged(const std::string& text, const std::vector<std::string>& junk, Dice& dice) {
    const auto words = irg::splitWords(text);
    const std::string_view word = words[dice.whole(0, static_cast<int>(words.size()) - 1)];
    const auto choice = static_cast<std::size_t>(dice.whole(0, static_cast<int>(junk.size())));
    return std::string(text).replace(word.data() - text.data(), word.size(),
                                     choice < junk.size() ? junk[choice] : "");
}

}  // namespace learn

int main(int argc, char** argv) {
    using namespace learn;
    const irg::Arguments arguments = irg::argumentsOf(argc, argv);
    irgMutant = std::stoi(arguments.at(0));
    irg::useSoftwareOpenGl();
    if (arguments.at(1) == "check") {
        try {
            allChecks().at(currentTask() = arguments.at(2))();
        } catch (const Failure& failure) {
            fmt::print("\n{}", failure.report);
            return 1;
        }
        return 0;
    }
    Probes probes = probesOfThePlane();
    probes.merge(probesOfSpace());
    Dice dice(2);  // not the seed of the checks
    for (int round = 0; round < (arguments[2].ends_with("-gl") ? 6 : 150); ++round) {
        probes.at(arguments[2])(dice, round);
    }
}
