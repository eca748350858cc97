using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace GraphColoring.Tool.Flags;

/// <summary>Makes options whose errors say what was expected.</summary>
internal static class Flag
{
    public static Option<bool> Switch(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string?> Text(string name, string placeholder, string description) => new(name) { HelpName = placeholder, Description = description };

    public static Option<string[]> Repeated(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = $"{description} May be repeated." };

    public static Option<T?> Number<T>(string name, string placeholder, T least, T most, string description)
        where T : struct, INumber<T> => new(name)
        {
            HelpName = placeholder,
            Description = description,
            CustomParser = given =>
            {
                if (T.TryParse(given.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out T value) && value >= least && value <= most)
                {
                    return value;
                }

                given.AddError($"{name} must be a {(value is double ? "" : "whole ")}number from {least} to {most}, not '{given.Tokens[0].Value}'.");
                return null;
            },
        };

    public static T Choose<T>(string flag, string name, IReadOnlyDictionary<string, T> choices) => choices.TryGetValue(name.ToLowerInvariant(), out T? choice)
        ? choice
        : throw new UsageException($"{flag} must be one of {string.Join(", ", choices.Keys)}, not '{name}'.");

    public static void AddAll(this Command command, IEnumerable<Option> options) => options.ToList().ForEach(command.Add);
}
