using MathNet.Numerics.LinearAlgebra;

namespace SurveyFit.Demography;

/// <summary>A population projection matrix A = T + F, with survival (T) and reproduction (F) kept apart.</summary>
internal sealed class ProjectionMatrix(Matrix<double> survival, Matrix<double> reproduction)
{
    public Matrix<double> Survival { get; } = survival;

    public Matrix<double> Reproduction { get; } = reproduction;

    public Matrix<double> Whole => Survival + Reproduction;

    /// <summary>λ. It is real, and no eigenvalue has a larger real part, even where others share its modulus.</summary>
    public double DominantEigenvalue() => Whole.Evd(Symmetricity.Asymmetric).EigenValues.Max(value => value.Real);
}
