#include "linalg/linalg.hpp"

#include <cmath>

#include "support/properties.hpp"

namespace irg::test {
namespace {

using Numbers = std::vector<double>;

TEST(ManualChapter1, ChainedCalls) {
    Vector a = Vector::parseSimple("3 1 3");
    const Vector b(-2, 4, 1);
    const double n = a.add(Vector(1, 1, 1)).add(b).scalarProduct(Vector(2, 3, 2));
    EXPECT_EQ(n, 2 * 2 + 6 * 3 + 5 * 2);
    EXPECT_EQ(a.toArray(), (Numbers{2, 6, 5}));
}

TEST(ManualChapter1, HomogeneousAndParts) {
    EXPECT_EQ(Vector(1, 3, 7, 2).nFromHomogeneous().toArray(), (Numbers{0.5, 1.5, 3.5}));
    EXPECT_EQ(Vector(-2, 4, 1).copyPart(2).toArray(), (Numbers{-2, 4}));
    EXPECT_EQ(Vector(-2, 4, 1).copyPart(5).toArray(), (Numbers{-2, 4, 1, 0, 0}));
}

TEST(ManualChapter1, LiveTranspose) {
    Matrix m1 = Matrix::parseSimple("1 2 3 | 4 5 6");
    auto m2 = m1.nTranspose(true);
    EXPECT_EQ(m1.toString(), "[1.000, 2.000, 3.000]\n[4.000, 5.000, 6.000]");
    EXPECT_EQ(m2.toString(), "[1.000, 4.000]\n[2.000, 5.000]\n[3.000, 6.000]");
    m2.set(2, 1, 9);
    EXPECT_EQ(m1.toString(), "[1.000, 2.000, 3.000]\n[4.000, 5.000, 9.000]");
    EXPECT_EQ(m2.toString(), "[1.000, 4.000]\n[2.000, 5.000]\n[3.000, 9.000]");
}

TEST(ManualChapter1, SubMatrixOfChosenRowsAndColumns) {
    Matrix m(5, 6);
    MatrixSubMatrixView view(m, std::vector{2, 4}, std::vector{4});
    view.set(1, 0, 7);
    EXPECT_EQ(view.toString(0), "[0]\n[7]");
    EXPECT_EQ(m.get(4, 4), 7);
}

TEST(ManualChapter1, BarycentricByAreas) {
    const Vector a = Vector::parseSimple("1 0 0");
    const Vector b = Vector::parseSimple("5 0 0");
    const Vector c = Vector::parseSimple("3 8 0");
    const Vector t = Vector::parseSimple("3 4 0");
    const double area = b.nSub(a).nVectorProduct(c.nSub(a)).norm() / 2.0;
    EXPECT_EQ(b.nSub(t).nVectorProduct(c.nSub(t)).norm() / 2.0 / area, 0.25);
    EXPECT_EQ(a.nSub(t).nVectorProduct(c.nSub(t)).norm() / 2.0 / area, 0.25);
    EXPECT_EQ(a.nSub(t).nVectorProduct(b.nSub(t)).norm() / 2.0 / area, 0.5);
}

TEST(ManualChapter1, Systems) {
    const auto solve = [](const char* a, const char* r) {
        return Matrix::parseSimple(a).nInvert().nMultiply(Matrix::parseSimple(r)).toString();
    };
    EXPECT_EQ(solve("3 5 | 2 10", "2 | 8"), "[-1.000]\n[ 1.000]");
    EXPECT_EQ(solve("1 5 3 | 0 0 8 | 1 1 1", "3 | 4 | 1"), "[0.250]\n[0.250]\n[0.500]");
    EXPECT_THROW(solve("1 5 3 | 0 0 8 | 0 0 0", "3 | 4 | 0"), SingularMatrixException);
}

TEST(Views, WriteThroughOnlyWhenLive) {
    Vector v(1, 2, 3);
    v.toRowMatrix(false).set(0, 0, -1);
    v.toColumnMatrix(false).set(0, 0, -1);
    v.toRowMatrix(true).set(0, 1, 20);
    v.toColumnMatrix(true).set(2, 0, 30);
    EXPECT_EQ(v.toArray(), (Numbers{1, 20, 30}));

    Matrix m{{1, 2}, {3, 4}, {5, 6}};
    m.nTranspose(false).set(0, 0, -1);
    m.subMatrix(2, 1, false).set(0, 0, -1);
    m.subMatrix(2, 1, true).toVector(false).set(0, -1);
    m.subMatrix(0, 0, true).toVector(true).scalarMultiply(10);
    EXPECT_EQ(m.toString(0), "[1,  2]\n[3, 40]\n[5, 60]");
}

TEST(Views, OutliveWhatTheyShow) {
    const auto view = Matrix::parseSimple("1 2 | 3 4 | 5 6")
                          .nTranspose(true)
                          .subMatrix(0, 0, true)
                          .toVector(true);
    const MatrixVectorView column(Vector(7, 8), false);
    EXPECT_EQ(view.toArray(), (Numbers{4, 6}));
    EXPECT_EQ(column.get(1, 0), 8);
}

TEST(Views, CanBeTheOperandOfTheirOwnOriginal) {
    Matrix m{{1, 2}, {3, 4}};
    EXPECT_EQ(m.add(m.nTranspose(true)).toString(0), "[2, 5]\n[5, 8]");
}

TEST(Values, ACopyIsIndependentAndAMoveAdopts) {
    Vector original(1, 2);
    Vector twin = original;
    twin.set(0, 9);
    EXPECT_EQ(original.get(0), 1);
    const auto view = original.toRowMatrix(true);
    Vector moved = std::move(original);
    moved.set(0, 5);
    EXPECT_EQ(view.get(0, 0), 5);
}

TEST(Values, Operations) {
    EXPECT_EQ(Vector(3, 4).norm(), 5);
    EXPECT_EQ(Vector(3, 4).normalize().toArray(), (Numbers{0.6, 0.8}));
    EXPECT_EQ(Vector(3, 4).sub(Vector(1, 1)).toArray(), (Numbers{2, 3}));
    EXPECT_NEAR(Vector(2, 0).cosine(Vector(3, 3)), std::sqrt(0.5), 1e-15);
    EXPECT_EQ(Vector(-0.0001, 1).toString(), "(0.000, 1.000)");
    EXPECT_EQ((Matrix{{5, 7}}).nSub(Matrix{{1, 2}}).toString(0), "[4, 5]");
}

TEST(Errors, AreThrown) {
    Vector fixed({1, 2}, Access::ReadOnly);
    EXPECT_THROW(fixed.set(0, 1), ReadOnlyException);
    EXPECT_THROW(fixed.add(fixed), ReadOnlyException);
    EXPECT_THROW(fixed.toRowMatrix(true).set(0, 0, 1), ReadOnlyException);
    EXPECT_EQ(fixed.nAdd(fixed).set(0, 7).get(0), 7);
    EXPECT_THROW((void)fixed.get(2), std::out_of_range);
    EXPECT_THROW((void)fixed.nAdd(Vector(1, 2, 3)), IncompatibleOperandException);
    EXPECT_THROW((void)fixed.nVectorProduct(fixed), IncompatibleOperandException);
    EXPECT_THROW((void)Vector(0, 0).nNormalize(), std::domain_error);
    EXPECT_THROW((void)Vector(1, 0).nFromHomogeneous(), std::domain_error);
    EXPECT_THROW(Vector::parseSimple("1 x"), std::invalid_argument);
    EXPECT_THROW(Matrix::parseSimple("1 2 | 3"), IncompatibleOperandException);
    EXPECT_THROW((void)Matrix(2, 3).nMultiply(Matrix(2, 3)), IncompatibleOperandException);
    EXPECT_THROW((void)Matrix(2, 3).determinant(), IncompatibleOperandException);
    EXPECT_THROW((void)Matrix(2, 3).toVector(true), IncompatibleOperandException);
    EXPECT_THROW((void)Matrix::parseSimple(".1 .2 .3 | .4 .5 .6 | .7 .8 .9").nInvert(),
                 SingularMatrixException);
}

TEST(Inverse, DoesNotMistakeScaleForSingularity) {
    EXPECT_DOUBLE_EQ(IRG::scale3D(1e-30, 1, 1e30).nInvert().get(0, 0), 1e30);
    EXPECT_DOUBLE_EQ(IRG::translate3D(1e20, 2, 3).nInvert().get(3, 0), -1e20);
}

Matrix anySquareMatrix(int size) {
    Matrix m(size, size);
    for (int i = 0; i < size * size; ++i) {
        m.set(i / size, i % size, anyInteger(-4, 4));
    }
    return m;
}

/// Exact for small whole numbers, and independent of elimination.
double determinantByCofactors(const IMatrix& m) {
    if (m.getRowsCount() == 1) {
        return m.get(0, 0);
    }
    double sum = 0;
    for (int col = 0; col < m.getColsCount(); ++col) {
        sum += (col % 2 == 0 ? 1 : -1) * m.get(0, col) *
               determinantByCofactors(m.subMatrix(0, col, true));
    }
    return sum;
}

RC_GTEST_PROP(Inverse, ExistsExactlyWhenTheDeterminantIsNotZero, ()) {
    const int size = anyInteger(1, 5);
    Matrix m = anySquareMatrix(size);
    if (size > 2 && anyInteger(0, 2) == 0) {
        for (int col = 0; col < size; ++col) {
            m.set(2, col, 3 * m.get(0, col) - 7 * m.get(1, col));
        }
    }
    const double determinant = determinantByCofactors(m);
    RC_ASSERT(std::abs(m.determinant() - determinant) < 1e-8);
    if (determinant == 0) {
        RC_ASSERT_THROWS_AS((void)m.nInvert(), SingularMatrixException);
        return;
    }
    const Matrix product = m.nMultiply(m.nInvert());
    for (int i = 0; i < size * size; ++i) {
        RC_ASSERT(std::abs(product.get(i / size, i % size) - (i / size == i % size ? 1 : 0)) <
                  1e-9);
    }
}

TEST(Builders, TranslateAndScaleRowVectors) {
    const Matrix m = IRG::translate3D(1, 2, 3).nMultiply(IRG::scale3D(2, 3, 4));
    const Vector moved =
        Vector(1, 1, 1, 1).toRowMatrix(false).nMultiply(m).toVector(false).nFromHomogeneous();
    EXPECT_EQ(moved.toArray(), (Numbers{4, 9, 16}));
}

TEST(Builders, Winding) {
    EXPECT_TRUE(IRG::isAntiClockwise(Vector(0, 0), Vector(1, 0), Vector(0, 1)));
    EXPECT_FALSE(IRG::isAntiClockwise(Vector(0, 0), Vector(0, 1), Vector(1, 0)));
    EXPECT_FALSE(IRG::isAntiClockwise(Vector(0, 0), Vector(1, 1), Vector(2, 2)));
}

}  // namespace
}  // namespace irg::test
