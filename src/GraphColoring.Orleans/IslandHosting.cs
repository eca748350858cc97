using GraphColoring.Orleans.Islands;
using GraphColoring.Search;
using Microsoft.Extensions.DependencyInjection;

namespace GraphColoring.Orleans;

/// <summary>Lets a silo host islands.</summary>
public static class IslandHosting
{
    /// <summary>
    /// Offers algorithms to the cluster's callers. Only names travel, so every silo must register the same ones.
    /// </summary>
    /// <param name="services">The silo's services.</param>
    /// <param name="algorithms">
    /// The algorithms by name. The default is <see cref="Presets.ByName"/>. Several calls add up.
    /// </param>
    public static IServiceCollection AddColoringIslands(
        this IServiceCollection services, IEnumerable<KeyValuePair<string, IColoringAlgorithm>>? algorithms = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        foreach ((string name, IColoringAlgorithm algorithm) in algorithms ?? Presets.ByName)
        {
            ArgumentException.ThrowIfNullOrEmpty(name, nameof(algorithms));
            ArgumentNullException.ThrowIfNull(algorithm, nameof(algorithms));
            services.AddSingleton(new HostedAlgorithm(name, algorithm));
        }

        return services;
    }
}
