// Dear ImGui's back end for old OpenGL is answered by its back end for WebGL.

#include <imgui.h>
// The back ends need imgui.h first.
#include <backends/imgui_impl_opengl2.h>
#include <backends/imgui_impl_opengl3.h>

#include <cmath>

#include "app/window/pixel_density.hpp"

#include "batch.hpp"

bool ImGui_ImplOpenGL2_Init() {
    return ImGui_ImplOpenGL3_Init("#version 300 es");
}

void ImGui_ImplOpenGL2_Shutdown() {
    ImGui_ImplOpenGL3_Shutdown();
}

/// The letters are made anew whenever the screen needs them finer or coarser.
void ImGui_ImplOpenGL2_NewFrame() {
    ImGui_ImplOpenGL3_NewFrame();
    ImGuiIO& io = ImGui::GetIO();
    const auto density = static_cast<float>(std::ceil(4 * irg::pixelDensity) / 4);
    if (io.Fonts->ConfigData[0].RasterizerDensity != density) {
        for (ImFontConfig& font : io.Fonts->ConfigData) {
            font.RasterizerDensity = density;
        }
        io.Fonts->Build();
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
}

void ImGui_ImplOpenGL2_RenderDrawData(ImDrawData* draw_data) {
    irg::web::drawBatch();
    const auto scaleOf = [](float side) {
        return (static_cast<float>(irg::inScreenPixels(side)) + 0.01F) /
               side;  // it is rounded down
    };
    draw_data->FramebufferScale = {scaleOf(draw_data->DisplaySize.x),
                                   scaleOf(draw_data->DisplaySize.y)};
    ImGui_ImplOpenGL3_RenderDrawData(draw_data);
}
