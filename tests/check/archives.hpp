// Submissions, as students hand them in.
#pragma once

#include <archive.h>
#include <archive_entry.h>

#include <filesystem>
#include <map>
#include <string>

#include "files/whole_file.hpp"

namespace irg::test {

/// Text by path. A text that starts with "-> " makes a symbolic link.
using Files = std::map<std::string, std::string>;

/// A zip file or a tar.gz file, or a folder if the path has neither ending.
inline void handIn(const std::filesystem::path& path, const Files& files) {
    std::filesystem::create_directories(path.parent_path());
    if (path.extension() != ".zip" && path.extension() != ".gz") {
        for (const auto& [name, text] : files) {
            std::filesystem::create_directories((path / name).parent_path());
            text.starts_with("-> ") ? std::filesystem::create_symlink(text.substr(3), path / name)
                                    : writeWholeFile(path / name, {text});
        }
        return;
    }
    archive* const out = archive_write_new();
    if (path.extension() == ".zip") {
        archive_write_set_format_zip(out);
    } else {
        archive_write_set_format_gnutar(out);
        archive_write_add_filter_gzip(out);
    }
    archive_write_open_filename(out, path.c_str());
    for (const auto& [name, text] : files) {
        archive_entry* const entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.c_str());
        const bool isLink = text.starts_with("-> ");
        archive_entry_set_mode(entry, (isLink ? AE_IFLNK : AE_IFREG) | 0644);
        archive_entry_set_size(entry, isLink ? 0 : std::ssize(text));
        archive_entry_set_symlink(entry, isLink ? text.c_str() + 3 : nullptr);
        archive_write_header(out, entry);
        archive_write_data(out, text.data(), isLink ? 0 : text.size());
        archive_entry_free(entry);
    }
    archive_write_free(out);
}

}  // namespace irg::test
