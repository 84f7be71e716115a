// Pictures as PNG and binary PPM files.
#pragma once

#include <filesystem>
#include <string>

#include "image/image.hpp"

namespace irg {

/// Whether the name ends in .png or .ppm, in any letter case.
bool isImageFileName(const std::filesystem::path& path);

/// The name chooses the format. The file appears whole or not at all; throws FileError.
void writeImage(const Image& image, const std::filesystem::path& path);

/// Reads a PPM file as writeImage() writes it. Throws FileError.
Image readPpm(const std::filesystem::path& path);

/// The bytes of a PNG file, compressed on all cores.
std::string encodePng(const Image& image);

}  // namespace irg
