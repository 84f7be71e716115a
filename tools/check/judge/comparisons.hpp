// The ways to judge an observation: the words that may follow `expect` in a check file.
#pragma once

#include <span>
#include <string_view>

#include "evidence.hpp"

namespace check {

struct Comparison {
    /// A printout is compared with what our lab prints. The rest of the console needs no lab.
    enum class Source { Picture, Console, Printout };

    std::string_view name;
    Source source;
    Finding (*compare)(const Evidence&);
};

std::span<const Comparison> comparisons();

/// What the statement `prints` compares by.
extern const Comparison printedNumbers;

/// A search among many likenesses needs only the verdict and the error of each.
enum class Detail { Brief, Full };

/// The comparison's finding, with the best explanation that we have for a failure.
Finding judge(const Comparison& comparison, const Evidence& evidence, Detail detail = Detail::Full);

}  // namespace check
