namespace SurveyFit.LifeHistories;

/// <summary>The vital rates of the females of a stock. Ages are in years from birth or hatching.</summary>
public sealed record LifeHistory
{
    /// <summary>Above the age of any known vertebrate.</summary>
    internal const int AgeLimit = 600;

    /// <summary>Creates a life history from the three values that every method needs.</summary>
    public LifeHistory(double maturityAge, double maxAge, AgeSchedule naturalMortality)
    {
        MaturityAge = Require.Positive(maturityAge, "maturity_age");
        MaxAge = Require.Between(maxAge, 1, AgeLimit, "max_age");
        if (maturityAge > maxAge)
        {
            throw new InvalidInputException(Invariant($"maturity_age ({maturityAge}) is past max_age ({maxAge}), so no female would breed; lower the one or raise the other."), "maturity_age");
        }

        NaturalMortality = naturalMortality.Checked((value, key) => Require.Between(value, 0, 20, key), "natural_mortality");
        AdultMortality = Enumerable.Range((int)maturityAge, LastAge - (int)maturityAge + 1).Average(age => naturalMortality[age]);
    }

    /// <summary>The age at maturity. A fraction matures part of that age: 6.5 is half of age 6 and all from 7.</summary>
    public double MaturityAge { get; }

    /// <summary>The last age that breeds.</summary>
    public double MaxAge { get; }

    /// <summary>Instantaneous natural mortality per year (M).</summary>
    public AgeSchedule NaturalMortality { get; }

    /// <summary>Female young per female per year, where it is known.</summary>
    public double? Fecundity
    {
        get;
        init => field = value is { } known ? Require.Positive(known, "fecundity") : null;
    }

    /// <summary>The years that the young spend as eggs before age 0; 0 by default.</summary>
    public int EggYears
    {
        get;
        init => field = Require.Between(value, 0, 10, "egg_years");
    }

    /// <summary>The age at which the young are counted as recruits, where it is known.</summary>
    public double? RecruitAge
    {
        get;
        init => field = value is { } known ? Require.Between(known, 0, MaxAge, "recruit_age") : null;
    }

    /// <summary>The share of F that each age suffers; all 1 by default.</summary>
    public AgeSchedule Selectivity
    {
        get;
        init => field = value.Checked((share, key) => Require.Between(share, 0, 1, key), "selectivity");
    } = AgeSchedule.Constant(1);

    /// <summary>Weight at age, where it is known. Spawners measured as a biomass need it.</summary>
    public AgeSchedule? WeightAtAge
    {
        get;
        init => field = value?.Checked(Require.NotNegative, "weight_at_age");
    }

    /// <summary>The last whole age that breeds.</summary>
    internal int LastAge => (int)MaxAge;

    /// <summary>The mean M from the age at maturity to the last age, for methods that take one adult M.</summary>
    internal double AdultMortality { get; }

    /// <summary>The share of an age that is mature.</summary>
    internal double MatureAt(int age) => Math.Clamp(age + 1 - MaturityAge, 0, 1);

    /// <summary>Survival from one age to the next: exp(−M − F·selectivity).</summary>
    internal double SurvivalAt(int age, double fishingMortality) => Math.Exp(-NaturalMortality[age] - (fishingMortality * Selectivity[age]));

    /// <summary>F = Z − M for adults.</summary>
    internal double FishingFromTotal(double totalMortality) => totalMortality >= AdultMortality - 1e-12
        ? Math.Max(0, Math.Round(totalMortality - AdultMortality, 12))
        : throw new InvalidInputException(Invariant($"z ({totalMortality}) is below the adult M ({AdultMortality:0.####}), which would make F negative; correct one of them."), "z");

    internal double UnfishedSurvival(double fromAge, double toAge) => Math.Exp(-NaturalMortality.Integral(fromAge, toAge));
}
