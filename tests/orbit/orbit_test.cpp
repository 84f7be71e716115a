// Our matrices against the ones that OpenGL and GLU build.

#include <glm/trigonometric.hpp>

#include <optional>

#include "app/drawing.hpp"
#include "drawing/gl_pipeline.hpp"
#include "linalg/linalg.hpp"
#include "orbit/own_pipeline.hpp"
#include "support/properties.hpp"
#include "system/offscreen_context.hpp"

namespace irg::test {
namespace {

class WithOpenGl : public ::testing::Environment {
public:
    void SetUp() override { context_.emplace().makeCurrent({1, 1}); }
    void TearDown() override { context_.reset(); }

private:
    std::optional<OffscreenContext> context_;
};

const auto* const environment = ::testing::AddGlobalTestEnvironment(new WithOpenGl);

/// OpenGL's matrix is our transpose and is stored by columns, so the elements come in our order.
bool matches(const IMatrix& ours, GLenum which) {
    std::array<double, 16> theirs{};
    glGetDoublev(which, theirs.data());
    for (int i = 0; i < 16; ++i) {
        if (std::abs(ours.get(i / 4, i % 4) - theirs.at(i)) > 1e-4) {
            return false;
        }
    }
    return true;
}

Vector anyVector() {
    return {anyNumber(-5, 5), anyNumber(-5, 5), anyNumber(-5, 5)};
}

RC_GTEST_PROP(AgainstOpenGl, LookAt, ()) {
    const Vector eye = anyVector();
    const Vector center = anyVector();
    const Vector up = anyVector();
    RC_PRE(eye.nSub(center).nVectorProduct(up).norm() > 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(eye.get(0), eye.get(1), eye.get(2), center.get(0), center.get(1), center.get(2),
              up.get(0), up.get(1), up.get(2));
    RC_ASSERT(matches(IRG::lookAtMatrix(eye, center, up), GL_MODELVIEW_MATRIX));
}

RC_GTEST_PROP(AgainstOpenGl, Frustum, ()) {
    const double l = anyNumber(-3, 1);
    const double r = l + anyNumber(0.5, 3);
    const double b = anyNumber(-3, 1);
    const double t = b + anyNumber(0.5, 3);
    const double n = anyNumber(0.1, 3);
    const double f = n + anyNumber(1, 100);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(l, r, b, t, n, f);
    RC_ASSERT(matches(IRG::buildFrustumMatrix(l, r, b, t, n, f), GL_PROJECTION_MATRIX));
}

TEST(AgainstOpenGl, TranslateAndScale) {
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(1, 2, 3);
    glScaled(4, 5, 6);
    EXPECT_TRUE(
        matches(IRG::scale3D(4, 5, 6).nMultiply(IRG::translate3D(1, 2, 3)), GL_MODELVIEW_MATRIX));
    EXPECT_FALSE(
        matches(IRG::translate3D(1, 2, 3).nMultiply(IRG::scale3D(4, 5, 6)), GL_MODELVIEW_MATRIX));
}

TEST(AgainstOpenGl, Rotations) {
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glRotated(glm::degrees(0.3), 0, 0, 1);
    glRotated(glm::degrees(0.2), 0, 1, 0);
    glRotated(glm::degrees(0.1), 1, 0, 0);
    EXPECT_TRUE(
        matches(IRG::rotateX3D(0.1).nMultiply(IRG::rotateY3D(0.2)).nMultiply(IRG::rotateZ3D(0.3)),
                GL_MODELVIEW_MATRIX));
}

TEST(AgainstOpenGl, BothPipelinesOverAFullTurn) {
    Camera camera;
    for (int degrees = 0; degrees < 360; ++degrees, camera.turn(Turn::Right)) {
        for (const auto use : {useGlFrustum, useGluPerspective}) {
            use(camera);
            ASSERT_TRUE(matches(viewMatrix(camera), GL_MODELVIEW_MATRIX));
            ASSERT_TRUE(matches(projectionMatrix(), GL_PROJECTION_MATRIX));
        }
    }
}

TEST(Camera, CirclesAsTheManualSays) {
    Camera camera;
    EXPECT_NEAR(camera.angle(), 18.4349488, 1e-7);
    EXPECT_NEAR(std::hypot(camera.eye().get(0), camera.eye().get(2)), 3.16227766, 1e-8);
    for (int i = 0; i < 91; ++i) {
        camera.turn(Turn::Right);
    }
    camera.turn(Turn::Left);
    EXPECT_EQ(camera.eye().toString(), "(-1.000, 4.000, 3.000)");
    camera.turn(Turn::BackToStart);
    EXPECT_EQ(camera.eye().toString(), "(3.000, 4.000, 1.000)");
}

}  // namespace
}  // namespace irg::test
