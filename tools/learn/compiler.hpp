// Compiles and links in the student's folder, and keeps what it has made for as long as nothing
// that went into it changes.
#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "kit.hpp"

namespace learn {

/// A function or a variable that other files can use, as the linker sees it.
struct Symbol {
    std::string place;      ///< FILE:LINE if that is in the student's files
    bool isInline = false;  ///< so that several files may have it
};

struct Object {
    std::filesystem::path file;  ///< empty if it does not compile
    std::string messages;        ///< the compiler's errors and warnings
    std::set<std::string> ownHeaders;
    std::map<std::string, Symbol> defined;  ///< by names such as "lab03::f(int)"
    std::set<std::string> needed;
};

/// Throws Interrupted, and std::runtime_error if a tool or a library is not installed.
class Compiler {
public:
    explicit Compiler(std::filesystem::path root) : root_(std::move(root)), kit_(root_) {}

    /// Call it before compile(). Several threads may then compile at once.
    void prepare();

    /// The text stands for the student's file. `folders` are searched for headers in quotes.
    [[nodiscard]] Object compile(const std::string& file, const std::string& text,
                                 const Command& folders) const;

    /// The program is the result's file.
    [[nodiscard]] Object link(const Command& objects, const Week& week, Host host) const;

private:
    [[nodiscard]] std::filesystem::path placeFor(const std::filesystem::path& name,
                                                 const std::string& ingredients) const;
    [[nodiscard]] Outcome run(const Command& command) const;
    [[nodiscard]] Outcome make(const std::filesystem::path& product, const Command& options) const;
    [[nodiscard]] std::string contentsOf(const std::vector<std::string>& files) const;
    void readSymbols(Object& object) const;

    std::filesystem::path root_;
    Kit kit_;
    std::filesystem::path prelude_;
};

/// The path from `root`, if the file is one of the student's own; otherwise empty.
std::string ownName(const std::filesystem::path& file, const std::filesystem::path& root);

}  // namespace learn
