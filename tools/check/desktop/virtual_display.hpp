// An X server of our own, with no screen and no window manager: Xvfb.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "image/pixel.hpp"
#include "system/process.hpp"

namespace irg {

class VirtualDisplay {
public:
    static constexpr Size size{1920, 1200};

    /// Returns when the server takes clients. `launcher` is a command to start it through,
    /// and `options` are further ones of Xvfb. Throws std::runtime_error.
    explicit VirtualDisplay(const std::vector<std::string>& launcher = {},
                            const std::vector<std::string>& options = {});
    ~VirtualDisplay();

    /// The value for DISPLAY.
    [[nodiscard]] const std::string& name() const { return name_; }

private:
    std::unique_ptr<Process> server_;
    std::string name_;
};

}  // namespace irg
