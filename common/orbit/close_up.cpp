#include "close_up.hpp"

#include <algorithm>

#include "app/drawing.hpp"
#include "drawing/wireframe.hpp"

#include "projector.hpp"

namespace irg {

void useCloseUp(const ObjectModel& body, glm::ivec2 corner, Size area) {
    const auto side = static_cast<int>(0.92 * std::min(area.width, area.height) / reachOf(body));
    glViewport(corner.x + (area.width - side) / 2, corner.y + (area.height - side) / 2, side, side);
}

void sendDepthsOnly(const ObjectModel& body) {
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
    sendFaces(body, GL_POLYGON);
    glDisable(GL_POLYGON_OFFSET_FILL);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

}  // namespace irg
