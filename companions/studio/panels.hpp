// The studio's two Dear ImGui windows: the controls on the left, and the keys on the right.
#pragma once

#include <vector>

#include "app/shell/shell_options.hpp"
#include "render/program/flight.hpp"

#include "file_panel.hpp"
#include "model.hpp"

namespace studio {

class Panels {
public:
    Panels(Model& model, irg::render::MouseLook& mouse, std::vector<irg::KeyHelp> keys)
        : model_(model), mouse_(mouse), keys_(std::move(keys)) {}

    void describe();

private:
    void describeStages();
    void describeTabs();
    void chooseObject();
    void describeKeys() const;

    Model& model_;
    irg::render::MouseLook& mouse_;
    std::vector<irg::KeyHelp> keys_;
    FilePanel files_;
    std::size_t object_ = 0;
    std::size_t light_ = 0;
};

}  // namespace studio
