// The hidden screen on which one program is checked.
#pragma once

#include <string>
#include <vector>

#include "desktop/remote_window.hpp"
#include "desktop/virtual_display.hpp"
#include "desktop/window_manager.hpp"
#include "files/scratch_folder.hpp"

#include "kept_process.hpp"
#include "sandbox.hpp"

namespace check {

class Screen {
public:
    /// The server of a program in a sandbox is in one too, and the two share only its socket.
    /// Throws std::runtime_error.
    explicit Screen(Sandbox* sandbox)
        : display_(sandbox != nullptr ? displayFor(*sandbox)
                                      : irg::VirtualDisplay(keeperCommand())) {}

    [[nodiscard]] const std::string& name() const { return display_.name(); }
    [[nodiscard]] irg::RemoteWindow& window() { return window_; }

private:
    irg::VirtualDisplay displayFor(Sandbox& program) const {
        constexpr const char* place = "/tmp/.X11-unix";
        program.shown[place] = sockets_.path();
        // We reach it by its abstract socket, which belongs to the network.
        const auto sealed =
            Sandbox{.shared = {{place, sockets_.path()}}, .hasNetwork = true}.launcher();
        std::vector<std::string> launcher = keeperCommand();
        launcher.insert(launcher.end(), sealed.begin(), sealed.end());
        return irg::VirtualDisplay(launcher, {"-extension", "MIT-SHM"});  // no memory is shared
    }

    irg::ScratchFolder sockets_;
    irg::VirtualDisplay display_;
    irg::WindowManager manager_{display_.name()};
    irg::RemoteWindow window_{display_.name()};
};

}  // namespace check
