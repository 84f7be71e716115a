// Right and wrong ways to write each task, from variants.txt, and mistakes in the whole programs.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "tools/learn/course.hpp"

namespace learn {

struct Variant {
    const Task* task = nullptr;
    std::string line;
    bool isRight = false;
    std::map<std::string, std::string> bodies;  ///< by function
    std::string words;
};

/// With the blank and ours for each task that is made of functions.
std::vector<Variant> variantsOf(const Week& week);

/// The file of the task `first`, in which each function has all its variants, so that a week is
/// compiled once. The number in the folder's file `chosenVariant` chooses among them.
std::string withAllVariants(const Week& week, const Task& first,
                            const std::vector<Variant>& variants);
inline constexpr const char* chosenVariant = "variant.txt";

/// Writes that number. A shader needs no building, so its file gets the one variant.
void chooseVariant(const std::filesystem::path& root, const std::vector<Variant>& variants,
                   std::size_t index);

/// One change to our program. The report must have the words.
struct Mistake {
    std::string task;
    std::string file;
    std::string old;
    std::string changed;
    std::string words;
};

std::vector<Mistake> mistakesInPrograms();

}  // namespace learn
