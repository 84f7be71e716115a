// A text file in memory, as UTF-8 whatever it was saved in, with the name that messages give it.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "input_error.hpp"
#include "lines.hpp"

namespace irg {

class TextFile {
public:
    /// Throws InputError if the file cannot be read. This function alone is the shell's, in
    /// irg::text.
    static TextFile read(const std::filesystem::path& path);

    /// Text that did not come from a file: an option's value, or a test's.
    TextFile(std::string name, std::string bytes);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] std::string_view text() const { return text_; }

    /// The lines that say something. Throws InputError if the file is no text of ours at all;
    /// `expected` completes "this is an HTML page, not ...". The lines point into this object.
    [[nodiscard]] Lines lines(std::string_view expected) const&;
    [[nodiscard]] Lines lines(std::string_view expected) const&& = delete;

    /// Throws InputError if this is binary data or a well-known format other than ours.
    void refuseForeignFormats(std::string_view expected) const;

    /// Throws InputError about the file as a whole.
    [[noreturn]] void fail(std::string_view cause) const;

private:
    explicit TextFile(std::string name) : name_(std::move(name)) {}
    /// Such a file has an 80-byte header, a count, and 50 bytes for each triangle.
    static bool isBinaryStl(std::string_view bytes);
    void decode(std::shared_ptr<const void> owner, std::string_view bytes);

    std::string name_;
    std::shared_ptr<const void> owner_;  ///< keeps `text_` alive
    std::string_view text_;
};

}  // namespace irg
