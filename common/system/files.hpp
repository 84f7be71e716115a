// What the standard library cannot say or do about files.
#pragma once

#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace irg {

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using OpenFile = std::unique_ptr<std::FILE, CloseFile>;

// These three report a failure by null or false, with the reason in errno.

/// As std::fopen, in binary mode and for any name. No other program inherits the file.
OpenFile openFile(const std::filesystem::path& path, const std::string& mode);
/// The first `size` bytes, read from the disk only as they are needed.
std::shared_ptr<const char> mapFile(std::FILE* file, std::size_t size);
bool mayWrite(const std::filesystem::path& path);

/// Waits until no other program has locked this file. The lock lasts until the file is closed.
void lockFile(std::FILE* file);

/// The running program's own file.
std::filesystem::path programFile();
/// Empty if the system does not say.
std::filesystem::path homeFolder();
/// Where the DejaVu fonts may be.
std::vector<std::filesystem::path> fontFolders();

}  // namespace irg
