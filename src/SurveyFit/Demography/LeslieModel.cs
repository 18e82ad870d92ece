using MathNet.Numerics.LinearAlgebra;
using SurveyFit.LifeHistories;

namespace SurveyFit.Demography;

/// <summary>
/// The female Leslie model of Gedamke et al. (2009), with a pre-breeding census:
/// P·Σ l(x)·mature(x)·exp(−r·(x + egg years)) = 1. Survival l runs from age 1, and the early-life product P
/// (fecundity × egg survival × first-year survival) absorbs all mortality before it.
/// </summary>
public sealed class LeslieModel
{
    /// <summary>A 150-fold change a year: a larger r is a percentage or a mistake.</summary>
    internal const double RateLimit = 5;

    private readonly LifeHistory life;
    private readonly AgeSchedule output;

    private LeslieModel(LifeHistory life, AgeSchedule output) => (this.life, this.output) = (life, output);

    /// <summary>The model in which every mature female has the same P.</summary>
    public static LeslieModel For(LifeHistory life) => new(life, AgeSchedule.Constant(1));

    /// <summary>The P at which the population grows at the given rate under F. It is also the least fecundity that can give that growth.</summary>
    public double EarlyLifeProduct(double rate, double fishingMortality)
    {
        var product = 1 / EulerLotka.Sum(NetFertility(1, fishingMortality), Require.Between(rate, -RateLimit, RateLimit, "r_achieved"));
        return double.IsNormal(product)
            ? product
            : throw new InvalidInputException(Invariant($"No fecundity gives r = {rate} under F = {fishingMortality}; check that both are instantaneous rates per year."));
    }

    /// <summary>The growth rate r for an early-life product under F: the log of the matrix's dominant eigenvalue.</summary>
    public double GrowthRate(double earlyLifeProduct, double fishingMortality) =>
        EulerLotka.Rate(NetFertility(Require.Positive(earlyLifeProduct, "early_life_product"), fishingMortality));

    /// <summary>The model in which P is per unit of a female's weight.</summary>
    internal static LeslieModel ByWeight(LifeHistory life, AgeSchedule weight) => new(life, weight);

    /// <summary>The matrix, with a class for each egg year and then one for each age from 1.</summary>
    internal ProjectionMatrix Matrix(double earlyLifeProduct, double fishingMortality)
    {
        var size = life.EggYears + life.LastAge;
        var (survival, reproduction) = (CreateMatrix.Dense<double>(size, size), CreateMatrix.Dense<double>(size, size));
        for (var column = 0; column < size; column++)
        {
            var age = column - life.EggYears + 1;
            reproduction[0, column] = age < 1 ? 0 : earlyLifeProduct * life.MatureAt(age) * output[age];
            if (column + 1 < size)
            {
                survival[column + 1, column] = age < 1 ? 1 : life.SurvivalAt(age, fishingMortality);
            }
        }

        return new(survival, reproduction);
    }

    private double[] NetFertility(double earlyLifeProduct, double fishingMortality)
    {
        Require.Between(fishingMortality, 0, 20, "f");
        var fertility = new double[life.EggYears + life.LastAge + 1];
        var survivors = earlyLifeProduct;
        for (var age = 1; age <= life.LastAge; age++)
        {
            fertility[age + life.EggYears] = survivors * life.MatureAt(age) * output[age];
            survivors *= life.SurvivalAt(age, fishingMortality);
        }

        return fertility;
    }
}
