// The source files of a submission, and what can be told of them without a compiler.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace check {

enum class Language { Cpp, C, Header, Java, Python };

/// Nothing if it is no source file.
std::optional<Language> languageOf(const std::filesystem::path& file);

struct Source {
    std::filesystem::path path;  ///< from the top of the submission
    Language language{};
    std::string text;        ///< without a byte-order mark, and no longer in UTF-16
    bool isRecoded = false;  ///< so the file itself differs

    [[nodiscard]] bool isNative() const { return language < Language::Java; }
    /// It lies in a copy of somebody else's library, such as GLM.
    [[nodiscard]] bool isForeign() const;
    /// Its names and signs, without comments and strings.
    [[nodiscard]] std::vector<std::string_view> tokens() const;
    [[nodiscard]] bool hasMain() const;
};

using Sources = std::vector<Source>;

/// In the order of their paths.
Sources sourcesIn(const std::filesystem::path& folder);

/// The name in an #include line; empty for any other line.
std::string_view includedBy(std::string_view line);

/// The nearest file that Windows would find for an #include, whatever its case; null if none.
const Source* resolve(const Sources& all, const Source& from, std::string_view included);

/// The files that the program starts from and names, and those that go with their headers.
std::vector<const Source*> partsOf(const Sources& all, const Source& main);

bool liesIn(const std::filesystem::path& file, const std::filesystem::path& folder);

}  // namespace check
