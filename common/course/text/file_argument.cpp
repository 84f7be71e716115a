#include "file_argument.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iostream>

namespace irg {

TextFile readFileArgument(int argc, char** argv, const std::string& example) {
    if (argc != 2 || argv[1][0] == '-') {
        std::cerr << "Give the name of one file, such as " << example << ".\n";
        std::exit(2);
    }
    try {
        std::ifstream file(argv[1], std::ios::binary);
        std::string bytes;
        for (char byte = 0; file.get(byte); bytes += byte) {
            if (bytes.size() == std::size_t{256} << 20) {
                throw InputError({argv[1]}, "the file is larger than the limit of 256 MB");
            }
        }
        if (!file.eof() || file.bad()) {
            throw InputError({argv[1]},
                             std::string("cannot read the file: ") + std::strerror(errno));
        }
        std::string text(TextFile(argv[1], std::move(bytes)).text());
        if (text.find('\n') ==
            std::string::npos) {  // std::getline does not end a line at a lone CR
            std::ranges::replace(text, '\r', '\n');
        }
        return {argv[1], std::move(text)};
    } catch (const InputError& error) {
        std::cerr << error.what() << '\n';
        std::exit(1);
    }
}

}  // namespace irg
