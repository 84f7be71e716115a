#include "guarded_main.hpp"

#include <csignal>
#include <cstdio>
#include <iostream>
#include <new>

#include "files/file_error.hpp"
#include "text/input_error.hpp"

#include "option.hpp"

namespace irg {

int guardedMain(std::string_view program, const std::function<int()>& body) {
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);  // whoever reads our pipe sees each line at once
    std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is an error like a full disk
    try {
        const int status = body();
        if (!std::cout.flush() || std::ferror(stdout) != 0) {
            throw FileError("standard output", "cannot write; is the disk full?");
        }
        return status;
    } catch (const UsageError& error) {
        std::cerr << program << ": " << error.what() << "\nSee " << program << " --help.\n";
        return exitBadUsage;
    } catch (const InputError& error) {
        std::cerr << error.what() << '\n';
    } catch (const FileError& error) {
        std::cerr << error.what() << '\n';
    } catch (const std::bad_alloc&) {
        std::cerr << program << ": there is not enough memory for this input\n";
    } catch (const std::exception& error) {
        std::cerr << program << ": " << error.what() << '\n';
    }
    return exitBadInput;
}

}  // namespace irg
