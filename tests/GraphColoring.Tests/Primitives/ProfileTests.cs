using GraphColoring.Primitives;

namespace GraphColoring.Tests.Primitives;

public sealed class ProfileTests
{
    [Fact]
    public void A_profile_agrees_with_an_array() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        (var random, var profile, long[] values) = (new RandomSource(seed), new Profile<long>(), new long[200]);
        for (int step = 0; step < 100; step++)
        {
            (int start, int length, long amount) = (random.Next(step + 1), 1 + random.Next(20), random.Next(5) - 2);
            profile.Add(start, start + length, amount);
            Enumerable.Range(start, length).ToList().ForEach(position => values[position] += amount);

            (start, length, long level) = (random.Next(150), 1 + random.Next(30), random.Next(3));
            Assert.Equal(values[start], profile[start]);
            Assert.Equal(
                Array.FindIndex(values, start, length, value => value > level),
                profile.FirstAbove(start, start + length, level));
            Assert.Equal(Array.FindIndex(values, start, value => value <= level), profile.FirstAtMost(start, level));
        }
    });
}
