namespace SurveyFit.LifeHistories;

/// <summary>A value for each age from 0. The last value continues for all older ages.</summary>
public sealed class AgeSchedule
{
    private readonly double[] values;

    private AgeSchedule(double[] values) =>
        this.values = values.Length > 0 ? values : throw new InvalidInputException("A list by age is empty; give at least one value.");

    internal IReadOnlyList<double> Values => values;

    /// <summary>The value at an age.</summary>
    public double this[int age] => values[Math.Min(age, values.Length - 1)];

    /// <summary>The same value at every age.</summary>
    public static AgeSchedule Constant(double value) => new([value]);

    /// <summary>Values for ages 0, 1, 2 and so on.</summary>
    public static AgeSchedule ByAge(params IEnumerable<double> values) => new([.. values]);

    /// <summary>The integral between two ages of a rate that is constant within each year of age; negative when they are reversed.</summary>
    internal double Integral(double fromAge, double toAge) => FromBirth(toAge) - FromBirth(fromAge);

    internal AgeSchedule Checked(Func<double, string, double> check, string key)
    {
        Array.ForEach(values, value => check(value, key));
        return this;
    }

    private double FromBirth(double age)
    {
        var whole = (int)age;
        return Enumerable.Range(0, whole).Sum(year => this[year]) + ((age - whole) * this[whole]);
    }
}
